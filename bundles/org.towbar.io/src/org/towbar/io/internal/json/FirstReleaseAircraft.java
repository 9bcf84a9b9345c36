package org.towbar.io.internal.json;

import java.util.Locale;
import java.util.Set;
import org.towbar.model.AircraftType;
import org.towbar.model.FlightDetails;

/** Release 1.0 took many types as medium that are known now. Its plans are legal only by that. */
final class FirstReleaseAircraft {
  private static final Set<String> KNOWN =
      Set.of(
          """
          MEDIUM LIGHT L M HEAVY H SUPER J AT72 AT7 AT75 AT76 AT43 AT45 AT46 AT4 AT5 ATR DH8D
          DH4 DH8A DH8B DH8C DH8 DH3 CRJ9 CR9 CRJ2 CRJ7 CR2 CR7 CRJ E190 E90 E170 E175 E75L E75S
          E195 E290 E295 E70 E75 E95 A319 319 A318 318 A320 320 32A 32S A20N 32N A19N BCS1 BCS3
          221 223 A321 321 A21N 32B 32Q B738 738 B733 B734 B735 B736 B737 B739 B38M B39M 733 734
          735 736 737 739 73G 73H 73J 73W 7M8 7M9 B752 752 B753 753 757 75W B763 763 B762 B764
          762 764 767 76W A306 A310 A333 333 A332 A338 A339 330 332 338 339 B789 789 B788 B78X
          781 787 788 A359 359 A35K 350 351 B77W 77W B772 B773 B77L 772 773 777 77L 77F 77X B744
          744 747 74F 74Y A343 A346 340 343 346 A388 388 380 A380
          """
              .split("\\s+"));

  private FirstReleaseAircraft() {}

  /** The flight's details, with the figures that its aircraft was planned with. */
  static FlightDetails asPlanned(String aircraft, FlightDetails details) {
    boolean newlyKnown =
        !KNOWN.contains(aircraft.strip().toUpperCase(Locale.ROOT))
            && AircraftType.find(aircraft).isPresent();
    return newlyKnown && details.ownType() == null
        ? details.withOwnType(AircraftType.of("medium"))
        : details;
  }
}
