package org.towbar.io.schedules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Place;
import org.towbar.model.Places;

/** Turns a schedule's names into places. One that the layout lacks is kept as it is written. */
final class PlaceFinder {
  private static final Pattern STAND_PREFIX = Pattern.compile("(?i)^(stand|gate|bay|position) ");
  private static final Pattern NOT_YET_KNOWN =
      Pattern.compile("(?i)|tb[acd]|\\?+|unknown|unassigned");
  private static final int MOST_SUGGESTIONS = 3;

  private final Layout layout;
  private final Places places;
  private final Map<String, Place> stands = new HashMap<>();
  private final Map<String, Place> runways = new HashMap<>();

  PlaceFinder(Layout layout) {
    this.layout = layout;
    places = layout.places();
  }

  Place stand(String cell) {
    return stands.computeIfAbsent(cell, this::findStand);
  }

  Place runway(String cell) {
    return runways.computeIfAbsent(cell, this::findRunway);
  }

  private Place findStand(String cell) {
    String bare = Cells.withoutPointZero(STAND_PREFIX.matcher(cell).replaceFirst(""));
    String name =
        Stream.of(cell, bare, bare.replace("-", ""))
            .filter(one -> !places.stands(one).isEmpty())
            .findFirst()
            .orElse(cell);
    List<Node> found = places.stands(name);
    if (found.isEmpty() && NOT_YET_KNOWN.matcher(cell).matches()) {
      return Place.ANY_STAND;
    }
    // The layout's own spelling is kept, unless only the id or a gate tells the stand from others.
    boolean byName = found.size() == 1 && places.stands(found.get(0).name()).equals(found);
    return Place.stand(byName ? found.get(0).name() : name);
  }

  /** Naming a node on a runway, and not the runway, overrides the choice of entry or exit. */
  private Place findRunway(String cell) {
    if (NOT_YET_KNOWN.matcher(cell).matches()) {
      return places.runwayEnds().size() == 1
          ? Place.runway(places.runwayEnds().get(0).name())
          : Place.ANY_RUNWAY;
    }
    Place end = Place.runway(Cells.withoutPointZero(cell));
    if (places.fault(end).isEmpty() || end.reference().matches("\\d\\d[LRC]?")) {
      return end;
    }
    List<Node> named =
        layout.nodes().stream()
            .filter(node -> node.id().equals(cell) || node.name().equalsIgnoreCase(cell))
            .filter(node -> !places.runwaysAt(node.id()).isEmpty())
            .toList();
    return named.size() == 1 ? Place.node(named.get(0).id()) : end;
  }

  /**
   * The stands that a name which the layout lacks may be meant for: those with a letter more or
   * fewer, as 13L is to 13, or failing that with one character mistyped.
   */
  List<String> nearMisses(String name) {
    String wanted = loose(name);
    List<String> names =
        layout.stands().stream().map(Node::name).filter(one -> !one.isEmpty()).distinct().toList();
    List<String> near =
        names.stream()
            .filter(one -> hasLetterMore(loose(one), wanted) || hasLetterMore(wanted, loose(one)))
            .toList();
    if (near.isEmpty()) {
      near = names.stream().filter(one -> isMistyped(loose(one), wanted)).toList();
    }
    return near.size() <= MOST_SUGGESTIONS ? near : List.of();
  }

  private static String loose(String name) {
    return Cells.key(STAND_PREFIX.matcher(name).replaceFirst(""))
        .replaceAll("(?<!\\d)0+(?=\\d)", "");
  }

  private static boolean hasLetterMore(String longer, String shorter) {
    return longer.length() == shorter.length() + 1
        && !shorter.isEmpty()
        && (longer.startsWith(shorter) && Character.isLetter(longer.charAt(shorter.length()))
            || longer.endsWith(shorter) && Character.isLetter(longer.charAt(0)));
  }

  /** Another digit makes another stand, but the letter O for a zero, or R for L, is a slip. */
  private static boolean isMistyped(String one, String other) {
    if (one.length() != other.length() || one.length() < 2) {
      return false;
    }
    List<Integer> differing =
        IntStream.range(0, one.length())
            .filter(i -> one.charAt(i) != other.charAt(i))
            .boxed()
            .toList();
    return differing.size() == 1
        && (Character.isLetter(one.charAt(differing.get(0)))
            || Character.isLetter(other.charAt(differing.get(0))));
  }
}
