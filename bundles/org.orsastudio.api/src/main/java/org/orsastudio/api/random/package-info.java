/** Random processes, which move a study's drivers away from the plan on simulated paths. */
package org.orsastudio.api.random;
