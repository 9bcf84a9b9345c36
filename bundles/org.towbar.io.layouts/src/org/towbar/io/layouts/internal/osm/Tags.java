package org.towbar.io.layouts.internal.osm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.layouts.internal.survey.Spelling;
import org.towbar.model.WingspanCode;

/** An element's tags, and what they say about an aeroway. */
record Tags(Map<String, String> values) {
  private static final List<String> PAST_AND_FUTURE =
      List.of("disused", "abandoned", "construction", "proposed", "razed", "demolished");
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,4}(?:[.,]\\d+)?) ?(m|ft|')?");
  private static final double METRES_PER_FOOT = 0.3048;

  /** The first of the keys that has a value. */
  String get(String... keys) {
    for (String key : keys) {
      String value = Spelling.tidy(values.getOrDefault(key, ""));
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  private String keyword(String key) {
    return get(key).toLowerCase(Locale.ROOT);
  }

  boolean isYes(String key) {
    return Set.of("yes", "true", "1").contains(keyword(key));
  }

  /** The sort of aeroway, also for an outline of one; empty for anything else. */
  String aeroway() {
    String sort = keyword("aeroway");
    if (sort.isEmpty()) {
      sort = keyword("area:aeroway");
    }
    if (sort.isEmpty() && keyword("building").equals("terminal")) {
      return "terminal";
    }
    return sort;
  }

  boolean isRelevant() {
    return !values.isEmpty()
        && (!aeroway().isEmpty()
            || PAST_AND_FUTURE.stream().anyMatch(state -> values.containsKey(state + ":aeroway")));
  }

  boolean isTaxiway() {
    return keyword("aeroway").equals("taxiway") || keyword("aeroway").equals("taxilane");
  }

  boolean isTaxilane() {
    return aeroway().equals("taxilane") || Set.of("taxilane", "apron").contains(keyword("taxiway"));
  }

  boolean isOverrun() {
    return !aeroway().equals("runway")
        || Set.of("stopway", "blast_pad").contains(keyword("runway"));
  }

  boolean isDisplacedThreshold() {
    return keyword("runway").equals("displaced_threshold");
  }

  boolean isOutOfUse() {
    return aeroway().isEmpty()
        || PAST_AND_FUTURE.contains(aeroway())
        || PAST_AND_FUTURE.stream().anyMatch(this::isYes);
  }

  String label() {
    return get("ref", "name", "local_ref");
  }

  boolean isOneWay() {
    return isYes("oneway") || isDrawnBackwards();
  }

  boolean isDrawnBackwards() {
    return Set.of("-1", "reverse").contains(keyword("oneway"));
  }

  boolean isGradeSeparated() {
    return Stream.of("bridge", "tunnel")
        .map(this::keyword)
        .anyMatch(one -> !one.isEmpty() && !one.equals("no"));
  }

  @Nullable
  Double widthMetres() {
    double metres = metres(keyword("width"));
    return metres > 0 && metres <= 200 ? Double.valueOf(metres) : null;
  }

  /** The largest code all of whose aircraft fit the mapped wingspan. */
  @Nullable
  WingspanCode largestCode() {
    double metres = metres(get("maxspan", "maxwingspan", "max_wingspan", "wingspan"));
    WingspanCode largest = metres > 0 ? WingspanCode.A : null;
    for (WingspanCode code : WingspanCode.values()) {
      // Mappers write 35.8 or 64.8, the span of the largest usual aircraft, for 36 or 65.
      if (metres >= code.limitMetres() - 1 || get("aircraft:size").equalsIgnoreCase(code.name())) {
        largest = code;
      }
    }
    return largest;
  }

  private static double metres(String text) {
    Matcher matcher = LENGTH.matcher(text);
    if (!matcher.matches()) {
      return 0;
    }
    double value = Double.parseDouble(matcher.group(1).replace(',', '.'));
    return matcher.group(2) == null || matcher.group(2).equals("m")
        ? value
        : value * METRES_PER_FOOT;
  }
}
