package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayEnd;

/** Gives every runway a name of the form {@code 01L/19R} that no other runway has. */
final class RunwayNames {
  private static final Pattern END =
      Pattern.compile("(?<![0-9])(0?[1-9]|[12][0-9]|3[0-6])([A-Z]?)(?![0-9A-Z])");
  private static final Pattern HELICOPTERS = Pattern.compile("(?i)H ?\\d.*|FATO.*");

  /** A designator is magnetic, so it may be this far from the true bearing. */
  private static final double VARIATION_DEGREES = 30;

  private RunwayNames() {}

  static boolean isForHelicopters(String name) {
    return HELICOPTERS.matcher(name).matches();
  }

  static void assign(List<AssembledRunway> axes, RepairLog report) {
    Set<String> taken = new HashSet<>();
    Map<String, List<AssembledRunway>> unnamed = new LinkedHashMap<>();
    for (AssembledRunway axis : axes) {
      Optional<String> mapped = mappedName(axis);
      if (mapped.isPresent() && taken.add(mapped.get())) {
        axis.name = mapped.get();
        if (axis.mappedNames.size() > 1) {
          report.repair(
              "runway-joined",
              "Joined the " + axis.mappedNames.size() + " pieces of runway " + axis.name,
              null);
        }
      } else {
        unnamed.computeIfAbsent(lowerEnd(axis), key -> new ArrayList<>()).add(axis);
      }
    }
    unnamed.forEach((number, parallel) -> nameByBearing(number, parallel, taken, report));
  }

  private static Optional<String> mappedName(AssembledRunway axis) {
    List<List<String>> named = axis.mappedNames.stream().map(RunwayNames::ends).toList();
    for (List<String> ends : named) {
      if (ends.size() == 2) {
        return Optional.of(name(ends.get(0), ends.get(1)));
      }
    }
    // A lone number may as well be the runway's serial number, so it has to fit the bearing.
    return named.stream()
        .flatMap(List::stream)
        .filter(end -> fits(end, axis.bearing()) || fits(end, axis.bearing() + 180))
        .findFirst()
        .map(end -> name(end, opposite(end)));
  }

  private static List<String> ends(String name) {
    return END.matcher(name.toUpperCase(Locale.ROOT))
        .results()
        .map(end -> (end.group(1).length() == 1 ? "0" : "") + end.group())
        .distinct()
        .toList();
  }

  private static boolean fits(String end, double bearing) {
    return Polyline.angleBetween(degrees(end), bearing) < VARIATION_DEGREES;
  }

  private static int degrees(String end) {
    return Integer.parseInt(end.substring(0, 2)) * 10;
  }

  private static String opposite(String end) {
    String side = end.substring(2);
    return RunwayEnd.designatorFor(degrees(end) + 180)
        + (side.equals("L") ? "R" : side.equals("R") ? "L" : side);
  }

  private static String name(String end, String other) {
    return end.compareTo(other) < 0 ? end + "/" + other : other + "/" + end;
  }

  private static String lowerEnd(AssembledRunway axis) {
    String end = RunwayEnd.designatorFor(axis.bearing());
    return name(end, opposite(end)).substring(0, 2);
  }

  private static void nameByBearing(
      String number, List<AssembledRunway> parallel, Set<String> taken, RepairLog report) {
    Point any = parallel.get(0).start;
    parallel.sort(
        Comparator.comparingDouble(one -> any.metresAlong(degrees(number) + 90, one.start)));
    String sides = parallel.size() == 2 ? "LR" : parallel.size() == 3 ? "LCR" : "";
    for (int i = 0; i < parallel.size(); i++) {
      String end = sides.isEmpty() ? number : number + sides.charAt(i);
      String name = name(end, opposite(end));
      for (int copy = 2; !taken.add(name); copy++) {
        name = name(end + "#" + copy, opposite(end) + "#" + copy);
      }
      parallel.get(i).name = name;
      report.repair(
          "runway-named",
          "Named a runway " + name + " after its true bearing, as it has no designators of its own",
          null);
    }
  }
}
