/** The service that turns results into a report. */
package org.orsastudio.api.report;
