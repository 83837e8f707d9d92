package org.orsastudio.engine.assets;

/**
 * One line of a bond holding, held from the start or to be bought at one year end.
 *
 * @param boughtIn 0 for a line held from the start
 * @param share its part of that year's purchases
 */
record BondTerms(Line line, int currency, BondSchedule schedule, double spread, int boughtIn, double share) {
}
