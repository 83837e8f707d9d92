/** What a run produces: the content of {@code results.json}, and all that a report is made from. */
package org.orsastudio.api.results;
