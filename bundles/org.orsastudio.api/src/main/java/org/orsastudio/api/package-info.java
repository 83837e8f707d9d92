/**
 * What a plug-in implements and receives.
 *
 * <p>A plug-in registers a {@link org.orsastudio.api.Kind} as an OSGi service. The kind declares its parameters, from
 * which the language takes its checks. It is compiled once for a study, and what it compiles to is then called for
 * each year of each scenario, with handles in place of names.
 */
package org.orsastudio.api;
