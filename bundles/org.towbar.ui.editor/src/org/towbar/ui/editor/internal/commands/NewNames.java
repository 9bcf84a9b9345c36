package org.towbar.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;

/** Thinks of names for new stands and runways. */
public final class NewNames {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})(\\D*)");

  private NewNames() {}

  /** The name after another: {@code A09} gives {@code A10}, and {@code North} {@code North2}. */
  public static String next(String name) {
    Matcher parts = NUMBERED.matcher(name);
    if (!parts.matches()) {
      return name + (name.isEmpty() ? 1 : 2);
    }
    String number = Long.toString(Long.parseLong(parts.group(2)) + 1);
    String zeros = "0".repeat(Math.max(0, parts.group(2).length() - number.length()));
    return parts.group(1) + zeros + number + parts.group(3);
  }

  /** The name that continues the numbering of the stands near a position. */
  public static String standNear(Layout layout, Point position) {
    return next(
        layout.stands().stream()
            .min(Comparator.comparingDouble(stand -> stand.position().distanceTo(position)))
            .map(Node::name)
            .orElse(""));
  }

  /** The wanted name, or the first after it that no stand has. */
  static String freeStand(LayoutDraft draft, String wanted) {
    Set<String> added =
        draft.changedNodes().stream()
            .filter(node -> node.kind() == NodeKind.STAND)
            .map(Node::name)
            .collect(Collectors.toSet());
    String name = wanted;
    while (added.contains(name) || !draft.original().places().stands(name).isEmpty()) {
      name = next(name);
    }
    return name;
  }

  /** A name from the bearing. Beside a parallel runway it gets the letter of its side. */
  static String runway(Layout layout, Point start, Point end) {
    double bearing = start.bearingTo(end);
    for (int turn = 0; turn < 180; turn += 10) {
      String near = RunwayEnd.designatorFor(bearing + turn);
      String far = RunwayEnd.designatorFor(bearing + turn + 180);
      Optional<RunwayEnd> parallel =
          layout.places().runwayEnds().stream().filter(e -> e.name().startsWith(near)).findFirst();
      if (parallel.isEmpty()) {
        return ordered(near, far);
      }
      boolean left =
          Math.sin(Math.toRadians(start.bearingTo(parallel.get().threshold()) - bearing)) > 0;
      String side = near + (left ? "L" : "R");
      if (layout.places().runwayEnd(side).isEmpty()) {
        return ordered(side, far + (left ? "R" : "L"));
      }
    }
    return "";
  }

  private static String ordered(String one, String other) {
    return one.compareTo(other) < 0 ? one + "/" + other : other + "/" + one;
  }
}
