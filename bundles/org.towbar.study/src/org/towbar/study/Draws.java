package org.towbar.study;

import java.util.SplittableRandom;

/**
 * Random numbers that depend on what they are for, and not on who asks first. A flight thus gets
 * the same luck on any thread, in any position in the schedule, and in either of two scenarios.
 */
final class Draws {
  private static final long FNV_PRIME = 0x100000001b3L;

  private Draws() {}

  static SplittableRandom of(long seed, long replication, String purpose) {
    // Short ids collide too easily under String.hashCode.
    long hash = mix(mix(seed) + replication);
    for (int i = 0; i < purpose.length(); i++) {
      hash = (hash ^ purpose.charAt(i)) * FNV_PRIME;
    }
    return new SplittableRandom(mix(hash));
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
