package org.towbar.stands.internal;

import org.towbar.model.AttributeRule;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Parking;
import org.towbar.model.StandRule;

/** What an allocation minimises before it looks at taxiing. */
final class Penalties {

  /** For a stay with no stand. It outweighs all that a change of a few stays can gain otherwise. */
  static final int UNPLACED = 1_000_000;

  /** For an arrival or departure on a remote stand. Two tows are worth making to avoid it. */
  static final int REMOTE = 20;

  static final int TOW = 4;

  /** Gained by a flight on a stand that is kept for it, and lost by any other flight there. */
  static final int PREFERENCE = 2;

  /** For waiting between tows on a contact stand. */
  static final int IDLE_ON_CONTACT = 1;

  private Penalties() {}

  static int of(StandRule rule, Flight flight) {
    if (flight.type() == FlightType.TOW) {
      return 0;
    }
    int penalty = rule.contact() ? 0 : REMOTE;
    for (AttributeRule attribute : rule.attributes()) {
      if (!attribute.preferred().isEmpty()) {
        String value = Parking.attribute(flight, attribute.attribute());
        penalty += value.isBlank() ? 0 : attribute.prefers(value) ? -PREFERENCE : PREFERENCE;
      }
    }
    return penalty;
  }
}
