package org.towbar.stands;

import java.util.List;
import org.towbar.model.Node;
import org.towbar.model.Stay;

/**
 * Where a stay is spent.
 *
 * @param stand where it begins
 * @param tows the moves to other stands after that, in order; usually none
 */
public record Placement(Stay stay, Node stand, List<Tow> tows) {

  /** A move to another stand, which sets off at a time within the stay. */
  public record Tow(long readyMs, Node to) {}

  public Placement {
    tows = List.copyOf(tows);
  }

  /** The whole stay on one stand. */
  public static Placement of(Stay stay, Node stand) {
    return new Placement(stay, stand, List.of());
  }
}
