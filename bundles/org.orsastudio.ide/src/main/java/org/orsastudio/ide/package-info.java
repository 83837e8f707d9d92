/** Editing services for studies, shared by the workbench and the language server. */
package org.orsastudio.ide;
