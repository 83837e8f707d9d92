/** Tests and plots of the chain ladder's assumptions. */
package org.orsastudio.reserving.checks;
