package org.towbar.solver.lp.internal;

/**
 * That one flight goes before another on the whole stretch that their paths share without a break.
 *
 * @param leaderFrom where the leader enters the stretch, as an index into its path's vertices
 * @param followerFrom the same for the follower, which in opposite directions is the other end
 * @param links how many links the stretch has: 0 where the paths only cross
 */
record Order(
    int leader, int leaderFrom, int follower, int followerFrom, int links, boolean opposite) {

  Order reversed() {
    return new Order(follower, followerFrom, leader, leaderFrom, links, opposite);
  }

  /** Orders that all go by ready time cannot form a cycle. */
  boolean favoursLaterFlight() {
    return leader > follower;
  }
}
