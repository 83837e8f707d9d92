/** The workbench. */
package org.orsastudio.ui;
