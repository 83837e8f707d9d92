/** Estimators: from observations to a model. Each either converges in bounded time or refuses with the cause. */
package org.orsastudio.fitting.estimate;
