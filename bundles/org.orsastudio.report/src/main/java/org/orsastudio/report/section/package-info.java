/** What the report says: its sections, and the words and number formats that they share. */
package org.orsastudio.report.section;
