/** The sections that show the findings, in the report and in the workbench. */
package org.orsastudio.allocation.report;
