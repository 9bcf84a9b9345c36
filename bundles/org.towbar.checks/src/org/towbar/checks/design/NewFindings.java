package org.towbar.checks.design;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.towbar.checks.Finding;
import org.towbar.model.Point;

/** Tells the findings that edits have caused from those that were there before. */
public final class NewFindings {
  private static final double SAME_METRES = 0.05;

  private NewFindings() {}

  /**
   * Those that are new or have grown worse. One whose edge was only split or renamed is neither.
   */
  public static List<Finding> between(List<Finding> before, List<Finding> after) {
    Set<Finding> unchanged = new HashSet<>(before);
    return after.stream()
        .filter(
            now -> !unchanged.contains(now) && before.stream().noneMatch(old -> covers(old, now)))
        .toList();
  }

  private static boolean covers(Finding old, Finding now) {
    if (!old.code().equals(now.code())
        || FindingGroup.missingMetres(now) > FindingGroup.missingMetres(old) + SAME_METRES) {
      return false;
    }
    Point was = old.position();
    Point is = now.position();
    boolean samePlace = was != null && is != null && was.distanceTo(is) < SAME_METRES;
    boolean sameThings = !now.subjects().isEmpty() && old.subjects().containsAll(now.subjects());
    // Splitting an edge can move the nearest place along a parallel stretch, but not its distance.
    boolean sameGap =
        now.shortfall() != null
            && Math.abs(FindingGroup.missingMetres(now) - FindingGroup.missingMetres(old))
                < SAME_METRES
            && FindingGroup.missingMetres(now)
                < Objects.requireNonNull(now.shortfall()).neededMetres()
            && now.subjects().stream().anyMatch(old.subjects()::contains);
    return samePlace || sameThings || sameGap || old.message().equals(now.message());
  }
}
