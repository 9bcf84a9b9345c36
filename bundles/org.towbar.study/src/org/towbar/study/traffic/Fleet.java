package org.towbar.study.traffic;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.towbar.model.AircraftType;

/** The mix of aircraft: that of a European hub, where about one in eight is a wide-body. */
final class Fleet {
  private static final List<AircraftType> HUNDRED =
      Stream.of(
              share("A320", 18),
              share("B738", 20),
              share("A20N", 14),
              share("A321", 9),
              share("A319", 6),
              share("E190", 8),
              share("CRJ9", 5),
              share("AT72", 4),
              share("DH8D", 2),
              share("B752", 1),
              share("B763", 1),
              share("A333", 3),
              share("B789", 4),
              share("A359", 2),
              share("B77W", 2),
              share("A388", 1))
          .flatMap(List::stream)
          .toList();

  private static final AircraftType USUAL = AircraftType.of("A320");
  private static final AircraftType REGIONAL = AircraftType.of("CRJ9");
  private static final AircraftType LIGHT = AircraftType.of("light");

  private Fleet() {}

  /** Each type as often as it comes in a hundred flights. */
  static List<AircraftType> hundred() {
    return HUNDRED;
  }

  private static List<AircraftType> share(String code, int percent) {
    return Collections.nCopies(percent, AircraftType.of(code));
  }

  /** A type from the mix, and after it smaller ones to try if no stand takes it. */
  static List<AircraftType> draw(SplittableRandom random) {
    AircraftType drawn = HUNDRED.get(random.nextInt(HUNDRED.size()));
    return Stream.of(drawn, USUAL, REGIONAL, LIGHT)
        .filter(type -> type == drawn || type.wingspanCode().compareTo(drawn.wingspanCode()) < 0)
        .toList();
  }
}
