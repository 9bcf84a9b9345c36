package org.towbar.analysis.bottleneck;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.Cause;
import org.towbar.analysis.Part;

/**
 * Follows each stretch of delay back to its roots. An aircraft that is in the way because it was
 * held up itself passes the blame on to whatever held it up, as far as that delay reaches.
 */
final class Roots {
  /** No real queue is this long, and the limit keeps the recursion within the stack. */
  private static final int LONGEST_CHAIN = 300;

  /** These pass no blame on. In a backlog they are nearly all the causes. */
  private static final Set<Bottleneck.Kind> ROOT_KINDS =
      EnumSet.complementOf(
          EnumSet.of(
              Bottleneck.Kind.SCHEDULE,
              Bottleneck.Kind.STANDS,
              Bottleneck.Kind.TAXIWAY,
              Bottleneck.Kind.CUL_DE_SAC));

  private final Analysis analysis;
  private final Culprits culprits;
  private final Map<Cause, Map<Culprit, Long>> known = new IdentityHashMap<>();
  private final Set<Cause> following = Collections.newSetFromMap(new IdentityHashMap<>());

  Roots(Analysis analysis, Culprits culprits) {
    this.analysis = analysis;
    this.culprits = culprits;
  }

  /** The shares of a stretch, which add up to it exactly. Ask in order of time. */
  Map<Culprit, Long> of(Cause cause, Culprit direct) {
    if (ROOT_KINDS.contains(direct.kind())) {
      return Map.of(direct, cause.ms());
    }
    Map<Culprit, Long> shares = known.get(cause);
    if (shares == null) {
      following.add(cause);
      shares = follow(cause, direct);
      following.remove(cause);
      known.put(cause, shares);
    }
    return shares;
  }

  private Map<Culprit, Long> follow(Cause cause, Culprit direct) {
    Map<Culprit, Long> shares = new LinkedHashMap<>();
    long leftMs = cause.ms();
    List<Cause> earlier =
        cause.hasBlocker() && following.size() < LONGEST_CHAIN
            ? analysis.flight(cause.blocker()).causes()
            : List.of();
    for (int i = earlier.size() - 1; i >= 0 && leftMs > 0; i--) {
      Cause before = earlier.get(i);
      if (passesOn(before, cause, direct) && !following.contains(before)) {
        long ms = Math.min(leftMs, before.ms());
        addScaled(of(before, culprits.of(before)), before.ms(), ms, shares);
        leftMs -= ms;
      }
    }
    if (leftMs > 0) {
      shares.merge(direct, leftMs, Long::sum);
    }
    return shares;
  }

  /** Whether a blocker's own delay is why it was in the way. */
  private static boolean passesOn(Cause before, Cause cause, Culprit direct) {
    if (before.atMs() >= cause.clearedMs() || before.blocker() == cause.flight()) {
      return false;
    }
    return switch (direct.kind()) {
      case SCHEDULE -> true;
      // Only its hold keeps an aircraft on its stand.
      case STANDS -> before.part() == Part.HOLD;
      // After a hold, an aircraft needs the taxiway for just as long as it would have without.
      case TAXIWAY, CUL_DE_SAC -> before.part() == Part.WAIT;
      default -> false;
    };
  }

  /** Rounds the running sum and not each share, so that no millisecond is lost. */
  private static void addScaled(
      Map<Culprit, Long> shares, long wholeMs, long partMs, Map<Culprit, Long> into) {
    long sumMs = 0;
    long givenMs = 0;
    for (Map.Entry<Culprit, Long> share : shares.entrySet()) {
      sumMs += share.getValue();
      long dueMs = Math.round((double) sumMs / wholeMs * partMs);
      if (dueMs > givenMs) {
        into.merge(share.getKey(), dueMs - givenMs, Long::sum);
      }
      givenMs = dueMs;
    }
  }
}
