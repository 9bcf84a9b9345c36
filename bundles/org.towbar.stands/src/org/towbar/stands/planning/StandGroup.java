package org.towbar.stands.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towbar.model.Area;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.StandRules;

/** The stands of one pier or apron, in the order of their names. */
public record StandGroup(String name, List<Node> stands) {

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern PREFIX_AND_NUMBER = Pattern.compile("(\\D*)(\\d{0,9}).*");

  /** Sorts 9 before 10. */
  private static final Comparator<String> NATURAL =
      Comparator.<String, String>comparing(
              name ->
                  NUMBER
                      .matcher(name.toUpperCase(Locale.ROOT))
                      .replaceAll(
                          run -> "0".repeat(Math.max(0, 9 - run.group().length())) + run.group()))
          .thenComparing(Comparator.naturalOrder());

  /**
   * Groups by the apron in a stand's rules, or else by the named apron that it lies on, or else by
   * the letters or the hundred that its name starts with.
   */
  public static List<StandGroup> of(Layout layout, StandRules rules) {
    List<Area> aprons =
        layout.areas().stream()
            .filter(area -> area.kind() == Area.Kind.APRON && !area.name().isEmpty())
            .toList();
    Map<String, List<Node>> groups = new TreeMap<>(NATURAL);
    for (Node stand : layout.stands()) {
      String name = rules.of(stand.id()).apron();
      if (name.isEmpty()) {
        name =
            aprons.stream()
                .filter(area -> area.contains(stand.position()))
                .map(Area::name)
                .findFirst()
                .orElseGet(() -> byName(stand));
      }
      groups.computeIfAbsent(name, key -> new ArrayList<>()).add(stand);
    }
    List<StandGroup> sorted = new ArrayList<>();
    groups.forEach(
        (name, stands) ->
            sorted.add(
                new StandGroup(
                    name,
                    stands.stream().sorted(Comparator.comparing(Node::label, NATURAL)).toList())));
    return sorted;
  }

  private static String byName(Node stand) {
    Matcher parts = PREFIX_AND_NUMBER.matcher(stand.name());
    if (!parts.matches() || parts.group(2).isEmpty()) {
      return "Other stands";
    }
    if (!parts.group(1).isBlank()) {
      return "Stands " + parts.group(1).replaceFirst("[\\s_-]+$", "");
    }
    int hundred = Integer.parseInt(parts.group(2)) / 100 * 100;
    return "Stands " + Math.max(1, hundred) + " to " + (hundred + 99);
  }
}
