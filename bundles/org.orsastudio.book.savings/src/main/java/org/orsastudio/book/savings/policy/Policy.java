package org.orsastudio.book.savings.policy;

/**
 * One row of the policies: a policy, or a model point that stands for several. Amounts are the whole row's.
 *
 * @param duration completed years in force
 * @param term the years until it matures, or until the life table ends
 * @param guarantee its own guaranteed rate; 0 if the book gives one for all
 * @param premium paid at the start of each year
 */
public record Policy(int age, int duration, int term, double guarantee, int count, double account, double premium) {
}
