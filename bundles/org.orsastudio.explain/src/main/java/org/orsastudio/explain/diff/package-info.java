/** What changed between two saved runs, and what each changed input did. */
package org.orsastudio.explain.diff;
