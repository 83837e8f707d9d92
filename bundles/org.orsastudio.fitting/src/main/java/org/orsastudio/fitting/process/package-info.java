/** The fitted and given models as random processes: yearly departures from the plan, along one path. */
package org.orsastudio.fitting.process;
