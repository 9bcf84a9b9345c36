package org.towbar.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The known aircraft types. Idle flows are the ICAO engine databank's, and spans OpenAP's. */
final class AircraftTable {
  static final AircraftType MEDIUM = new AircraftType("medium", SizeClass.MEDIUM, 2, 0.104, 35.8);

  private static final Map<String, AircraftType> BY_CODE = new LinkedHashMap<>();

  static {
    // The light class is an estimate; the others stand for an A320, an A330-300 and an A380.
    add(new AircraftType("light", SizeClass.LIGHT, 2, 0.015, 14.5), "L");
    add(MEDIUM, "M");
    add(new AircraftType("heavy", SizeClass.HEAVY, 2, 0.270, 60.3), "H");
    add(new AircraftType("super", SizeClass.SUPER, 4, 0.255, 79.8), "J");
    // After the IATA code come close relatives, which borrow the type's figures.
    medium("AT72", 0.033, 27.1, "AT7 AT75 AT76 AT43 AT45 AT46 AT4 AT5 ATR");
    medium("DH8D", 0.051, 28.4, "DH4 DH8A DH8B DH8C DH8 DH3");
    medium("CRJ9", 0.064, 23.2, "CR9 CRJ2 CRJ7 CR2 CR7 CRJ");
    medium("E190", 0.085, 28.7, "E90 E170 E175 E75L E75S E195 E290 E295 E70 E75 E95");
    medium("A319", 0.094, 35.8, "319 A318 318");
    medium("A320", 0.104, 35.8, "320 32A 32S");
    medium("A20N", 0.091, 35.8, "32N A19N BCS1 BCS3 221 223");
    medium("A321", 0.147, 35.8, "321 A21N 32B 32Q");
    medium(
        "B738",
        0.113,
        34.3,
        "738 B733 B734 B735 B736 B737 B739 B38M B39M 733 734 735 736 737 739 73G 73H 73J 73W 7M8 7M9");
    medium("B752", 0.180, 38.0, "752 B753 753 757 75W");
    heavy("B763", 2, 0.206, 47.6, "763 B762 B764 762 764 767 76W A306 A310");
    heavy("A333", 2, 0.270, 60.3, "333 A332 A338 A339 330 332 338 339");
    heavy("B789", 2, 0.210, 60.1, "789 B788 B78X 781 787 788");
    heavy("A359", 2, 0.291, 64.8, "359 A35K 350 351");
    heavy("B77W", 2, 0.341, 64.8, "77W B772 B773 B77L 772 773 777 77L 77F 77X");
    heavy("B744", 4, 0.199, 64.4, "744 747 74F 74Y A343 A346 340 343 346");
    add(new AircraftType("A388", SizeClass.SUPER, 4, 0.255, 79.8), "388 380 A380");
  }

  private AircraftTable() {}

  private static void medium(String code, double idleFlow, double span, String aliases) {
    add(new AircraftType(code, SizeClass.MEDIUM, 2, idleFlow, span), aliases);
  }

  private static void heavy(
      String code, int engines, double idleFlow, double span, String aliases) {
    add(new AircraftType(code, SizeClass.HEAVY, engines, idleFlow, span), aliases);
  }

  private static void add(AircraftType type, String aliases) {
    BY_CODE.put(type.code().toUpperCase(Locale.ROOT), type);
    for (String alias : aliases.split(" ")) {
      BY_CODE.put(alias, type);
    }
  }

  static Optional<AircraftType> find(String text) {
    return Optional.ofNullable(BY_CODE.get(text.strip().toUpperCase(Locale.ROOT)));
  }

  static List<AircraftType> all() {
    return BY_CODE.values().stream().distinct().toList();
  }
}
