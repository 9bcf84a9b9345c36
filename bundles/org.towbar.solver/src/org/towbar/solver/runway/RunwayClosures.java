package org.towbar.solver.runway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.TimeSpan;

/**
 * When each runway takes no landing and no take-off: whenever any of its edges is closed.
 * Immutable.
 */
public final class RunwayClosures {
  /** A runway that its daily closures never leave open for this long is of no use. */
  private static final long SHORTEST_OPENING_MS = 10 * 60_000;

  private final Map<String, List<TimeSpan>> timed = new HashMap<>();
  private final Set<String> neverOpen = new HashSet<>();

  private RunwayClosures() {}

  /** All the closures of a layout, whatever the rules. */
  public static RunwayClosures of(Layout layout) {
    return of(layout, true);
  }

  /** Those that hold under some settings. */
  public static RunwayClosures of(Layout layout, Settings settings) {
    return RunwayModel.of(settings).keeps(Rule.RUNWAY_CLOSURES, settings)
        ? of(layout, settings.follows(Rule.CLOSURES))
        : new RunwayClosures();
  }

  private static RunwayClosures of(Layout layout, boolean withTimed) {
    RunwayClosures closures = new RunwayClosures();
    for (Edge edge : layout.edges()) {
      if (edge.kind() == EdgeKind.RUNWAY && (edge.closed() || !edge.closures().isEmpty())) {
        layout.places().runwaysAt(edge.from()).stream()
            .filter(layout.places().runwaysAt(edge.to())::contains)
            .forEach(runway -> closures.add(runway.name(), edge, withTimed));
      }
    }
    closures.timed.forEach(
        (runway, spans) -> {
          List<TimeSpan> daily = spans.stream().filter(TimeSpan::daily).toList();
          if (openMs(daily, 0, SHORTEST_OPENING_MS, Clock.DAY_MS) > Clock.DAY_MS) {
            closures.neverOpen.add(runway);
          }
        });
    return closures;
  }

  private void add(String runway, Edge edge, boolean withTimed) {
    if (edge.closed()) {
      neverOpen.add(runway);
    }
    for (TimeSpan span : withTimed ? edge.closures() : List.<TimeSpan>of()) {
      List<TimeSpan> known = timed.computeIfAbsent(runway, key -> new ArrayList<>());
      if (!known.contains(span)) {
        known.add(span);
      }
    }
  }

  public boolean isNeverOpen(String runway) {
    return neverOpen.contains(runway);
  }

  /** A runway's timed closures, in no order. */
  public List<TimeSpan> timed(String runway) {
    return Collections.unmodifiableList(timed.getOrDefault(runway, List.of()));
  }

  /** The first time, from the one given, at which no timed closure falls within a duration. */
  public long openMs(String runway, long fromMs, long durationMs) {
    return isNeverOpen(runway)
        ? fromMs
        : openMs(timed(runway), fromMs, Math.min(durationMs, SHORTEST_OPENING_MS), Long.MAX_VALUE);
  }

  private static long openMs(List<TimeSpan> spans, long fromMs, long durationMs, long limitMs) {
    long ms = fromMs;
    long before;
    do {
      before = ms;
      for (TimeSpan span : spans) {
        if (span.overlaps(ms, ms + durationMs)) {
          ms = span.during(ms, ms + durationMs).get(0).untilMs();
        }
      }
    } while (ms > before && ms <= limitMs);
    return ms;
  }
}
