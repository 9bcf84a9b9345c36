package org.towbar.checks.internal;

import java.util.List;
import java.util.Locale;
import org.towbar.model.Clock;
import org.towbar.model.Edge;
import org.towbar.model.Flight;
import org.towbar.model.TimeSpan;

/** Phrases that several findings share. */
public final class Wording {
  private static final int MOST_NAMES = 8;

  private Wording() {}

  /** Gives {@code A, B and C}, or {@code A, B, ... and 12 more}. */
  static String list(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    boolean cut = names.size() > MOST_NAMES + 1;
    int listed = cut ? MOST_NAMES : names.size() - 1;
    return String.join(", ", names.subList(0, listed))
        + " and "
        + (cut ? names.size() - listed + " more" : names.get(listed));
  }

  /** Gives {@code stand A} or {@code stands A and B}. */
  static String named(String noun, List<String> names) {
    return noun + (names.size() == 1 ? " " : "s ") + list(names);
  }

  static String flights(List<Flight> flights) {
    return named("flight", flights.stream().map(Flight::id).toList());
  }

  /** Gives {@code taxiway B (edge 17)}, or {@code edge 17} if it has no name. */
  public static String edge(Edge edge) {
    return edge.name().isEmpty() ? way(edge) : way(edge) + " (edge " + edge.id() + ")";
  }

  /** Gives {@code taxiway B}, or {@code edge 17} if it has no name. */
  static String way(Edge edge) {
    if (edge.name().isEmpty()) {
      return "edge " + edge.id();
    }
    String kind =
        switch (edge.kind()) {
          case TAXIWAY -> "taxiway";
          case APRON -> "taxilane";
          case LEAD_IN -> "lead-in";
          case RUNWAY -> "runway";
        };
    return kind + " " + edge.name();
  }

  /** Gives {@code 22:00 to 01:00 every day}, or the two times with their days. */
  static String span(TimeSpan span) {
    return span.daily()
        ? Clock.hourAndMinute(span.fromMs())
            + " to "
            + Clock.hourAndMinute(span.untilMs())
            + " every day"
        : span(span.fromMs(), span.untilMs());
  }

  static String span(long fromMs, long untilMs) {
    return Clock.format(fromMs) + " to " + Clock.format(untilMs);
  }

  public static String sentence(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
