/** What a report says, with no layout and no BIRT type. All text is plain and is shown exactly as given. */
package org.orsastudio.birt.content;
