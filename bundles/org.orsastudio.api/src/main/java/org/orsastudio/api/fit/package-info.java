/** Models that are fitted to the insurer's own data. */
package org.orsastudio.api.fit;
