package org.towbar.io.layouts.internal.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.towbar.io.LayerRole;
import org.towbar.io.layouts.internal.entities.EntityForm;

/**
 * Tells a block that is a symbol, such as a stand's marker, from one that only groups part of a
 * drawing. A symbol counts as its insertion point, and a group as what it holds.
 */
final class BlockSymbols {
  private static final double LARGEST_SYMBOL_METRES = 150;
  private static final double SHORTEST_LEAD_IN_METRES = 20;

  /** A symbol with more long lines than this is a picture, such as of an aircraft. */
  private static final int MOST_LONG_LINES = 2;

  private BlockSymbols() {}

  static void resolve(List<DrawnFeature> features) {
    Map<Integer, List<DrawnFeature>> blocks =
        features.stream()
            .filter(feature -> feature.entity.block() > 0 && feature.role() != LayerRole.BACKDROP)
            .collect(Collectors.groupingBy(feature -> feature.entity.block()));
    Set<DrawnFeature> dropped = new HashSet<>();
    for (List<DrawnFeature> members : blocks.values()) {
      DrawnFeature point = members.get(0);
      if (point.form() == EntityForm.POINT) {
        dropped.addAll(
            isSymbol(point, members)
                ? picture(point, members.subList(1, members.size()))
                : List.of(point));
      }
    }
    features.removeIf(dropped::contains);
  }

  private static boolean isSymbol(DrawnFeature point, List<DrawnFeature> members) {
    Envelope box = new Envelope();
    members.forEach(member -> box.expandToInclude(member.box()));
    boolean marks =
        point.role() == LayerRole.STAND
            || point.role() == LayerRole.HOLDING_POINT
            || !point.name.isEmpty();
    return marks
        && box.maxExtent() <= LARGEST_SYMBOL_METRES
        && members.stream()
                .filter(
                    member -> member.form() == EntityForm.TEXT && member.name.matches(".*\\d.*"))
                .count()
            < 3;
  }

  /**
   * The parts that only show the symbol: all but its text, a stand's lead-in, and other roles'
   * lines.
   */
  private static List<DrawnFeature> picture(DrawnFeature point, List<DrawnFeature> parts) {
    List<DrawnFeature> picture = new ArrayList<>(parts);
    picture.removeIf(
        part ->
            part.form() == EntityForm.TEXT && point.name.isEmpty()
                || part.role() != point.role() && part.form() != EntityForm.TEXT);
    List<DrawnFeature> lines =
        picture.stream()
            .filter(
                part -> part.isOpenLine() && part.line().lengthMetres() >= SHORTEST_LEAD_IN_METRES)
            .toList();
    if (point.role() == LayerRole.STAND && lines.size() <= MOST_LONG_LINES) {
      lines.stream()
          .max(Comparator.comparingDouble(line -> line.line().lengthMetres()))
          .ifPresent(picture::remove);
    }
    return picture;
  }
}
