package org.towbar.study;

/**
 * What replications say of a duration, in seconds.
 *
 * @param low the start of the 95% confidence interval of the mean, which ends at {@code high}
 * @param p95 the value that 95% of the replications did not exceed
 */
record Estimate(double mean, double low, double high, double p95) {
  /** Whether the interval leaves out zero: for a difference, whether it is more than chance. */
  boolean differsFromZero() {
    return low > 0 || high < 0;
  }
}
