/** The services that offer each estimator to studies and to the command line. */
package org.orsastudio.fitting.kind;
