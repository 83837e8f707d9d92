/** Analyses: questions put to a study, which they see as a function from drivers to figures. */
package org.orsastudio.api.analysis;
