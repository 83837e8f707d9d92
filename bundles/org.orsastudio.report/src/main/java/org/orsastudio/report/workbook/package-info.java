/** The results as a spreadsheet, with the Solvency II templates. */
package org.orsastudio.report.workbook;
