package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towbar.io.layouts.internal.survey.StandPoint;

/** Gives each stand an id of its own, which is its name wherever that is enough. */
final class StandIds {
  private StandIds() {}

  static List<String> of(List<StandPoint> stands, RepairLog report) {
    Map<String, Integer> counts = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (StandPoint stand : stands) {
      counts.merge(stand.name(), 1, Integer::sum);
      taken.add(stand.name());
      taken.add(stand.id());
    }
    Map<String, Integer> serials = new HashMap<>();
    Map<String, List<String>> madeUp = new LinkedHashMap<>();
    List<String> ids = new ArrayList<>();
    for (StandPoint stand : stands) {
      String name = stand.name();
      String id = stand.id().isEmpty() && counts.get(name) == 1 ? name : stand.id();
      if (id.isEmpty()) {
        do {
          id = (name.isEmpty() ? "stand" : name) + "#" + serials.merge(name, 1, Integer::sum);
        } while (!taken.add(id));
        madeUp.computeIfAbsent(name, key -> new ArrayList<>()).add(id);
      }
      ids.add(id);
    }
    madeUp.forEach((name, given) -> report.repair("stand-id", describe(name, given), null));
    return ids;
  }

  private static String describe(String name, List<String> ids) {
    if (ids.size() == 1) {
      return "Gave an unnamed stand the id " + ids.get(0);
    }
    String which = name.isEmpty() ? " unnamed stands" : " stands named " + name;
    return "Gave the "
        + ids.size()
        + which
        + " the ids "
        + ids.get(0)
        + (ids.size() == 2 ? " and " : " to ")
        + ids.get(ids.size() - 1);
  }
}
