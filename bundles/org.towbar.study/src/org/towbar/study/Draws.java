package org.towbar.study;

import java.util.SplittableRandom;

/**
 * Random numbers that depend on what they are for, and not on who asks first. A flight thus gets
 * the same luck on any thread, in any position in the schedule, and in either of two scenarios.
 */
final class Draws {
  private static final long FNV_PRIME = 0x100000001b3L;

  private Draws() {}

  /** A key for a flight. Short ids collide too easily under {@link String#hashCode}. */
  static long key(String id) {
    return id.chars().asLongStream().reduce(id.length(), (hash, c) -> (hash ^ c) * FNV_PRIME);
  }

  static SplittableRandom of(long seed, long replication, long key) {
    return new SplittableRandom(mix(mix(mix(seed) + replication) + key));
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
