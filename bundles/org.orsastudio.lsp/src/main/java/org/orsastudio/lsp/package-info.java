/** The language server. */
package org.orsastudio.lsp;
