package org.towbar.stands.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.AircraftType;
import org.towbar.model.Node;
import org.towbar.model.Parking;
import org.towbar.solver.Progress;

/** For each stand, the others on which some of the day's aircraft cannot be parked with it. */
final class ClashTable {

  private final List<AircraftType> types;
  private final List<List<Neighbour>> neighbours = new ArrayList<>();

  /** Another stand, and for each type on this one the types that it bars from there. */
  record Neighbour(int stand, List<BitSet> barred) {

    boolean clashes(Spell here, Spell there) {
      return barred.get(here.aircraft()).get(there.aircraft());
    }
  }

  ClashTable(Parking parking, List<AircraftType> types, Progress progress) {
    this.types = types;
    List<Node> stands = parking.stands();
    Map<String, Integer> indexes = new HashMap<>();
    for (Node stand : stands) {
      indexes.put(stand.id(), neighbours.size());
      neighbours.add(new ArrayList<>());
    }
    for (int one = 0; one < stands.size(); one++) {
      progress.checkCancelled();
      for (Node near : parking.neighbours(stands.get(one))) {
        int other = indexes.getOrDefault(near.id(), -1);
        if (other > one) {
          addPair(parking, one, other);
        }
      }
    }
  }

  private void addPair(Parking parking, int one, int other) {
    Node here = parking.stands().get(one);
    Node there = parking.stands().get(other);
    List<BitSet> forwards = types.stream().map(type -> new BitSet()).toList();
    List<BitSet> backwards = types.stream().map(type -> new BitSet()).toList();
    for (int a = 0; a < types.size(); a++) {
      for (int b = 0; b < types.size() && parking.fits(here, types.get(a)); b++) {
        if (parking.fits(there, types.get(b))
            && parking.clash(here, types.get(a), there, types.get(b))) {
          forwards.get(a).set(b);
          backwards.get(b).set(a);
        }
      }
    }
    if (!forwards.stream().allMatch(BitSet::isEmpty)) {
      neighbours.get(one).add(new Neighbour(other, forwards));
      neighbours.get(other).add(new Neighbour(one, backwards));
    }
  }

  int numberOf(AircraftType type) {
    return types.indexOf(type);
  }

  List<Neighbour> neighbours(int stand) {
    return neighbours.get(stand);
  }
}
