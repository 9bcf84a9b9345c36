package org.towbar.stands;

import java.util.List;
import java.util.OptionalInt;

/**
 * What an allocator returns.
 *
 * @param placements one for each open stay that gets a stand
 * @param bound a number of open stays that no allocation can exceed, if one was proved
 */
public record StandProposal(List<Placement> placements, OptionalInt bound) {

  public StandProposal {
    placements = List.copyOf(placements);
  }
}
