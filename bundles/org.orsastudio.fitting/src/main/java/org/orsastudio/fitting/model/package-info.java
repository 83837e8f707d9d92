/**
 * Stochastic models, each immutable, with an exact sampler of one step. Time is in years. A sampler takes its standard
 * normal or uniform draws as arguments where it can, so that a caller may correlate them.
 */
package org.orsastudio.fitting.model;
