/** The ORSA report as a service. */
package org.orsastudio.report;
