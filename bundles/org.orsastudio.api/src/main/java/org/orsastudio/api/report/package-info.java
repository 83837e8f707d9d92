/** The service that turns results into a report, and those by which a plug-in adds sections and words to it. */
package org.orsastudio.api.report;
