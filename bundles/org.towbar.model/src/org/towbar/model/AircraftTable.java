package org.towbar.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built-in aircraft types, which are listed in {@code aircraft.csv}. */
final class AircraftTable {
  private static final Map<String, AircraftType> BY_NAME = new LinkedHashMap<>();
  private static final Map<String, SizeClass> WAKE_LETTERS =
      Map.of(
          "L", SizeClass.LIGHT, "M", SizeClass.MEDIUM, "H", SizeClass.HEAVY, "J", SizeClass.SUPER);
  private static final int LONGEST_NAME = 60;

  static {
    try (InputStream file = AircraftTable.class.getResourceAsStream("aircraft.csv")) {
      new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .forEach(line -> add(line.replace("~", "").split(",", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException("The table of aircraft cannot be read", e);
    }
  }

  static final AircraftType MEDIUM = BY_NAME.get("MEDIUM");

  /** How longer names are written. Most runs meet none, so these are compiled on first use. */
  private static final class Spellings {
    /** A flight plan's wake class, the maker's name, and words for fittings and use. */
    static final Pattern EXTRAS =
        Pattern.compile(
            "^[LMHJ]/|/[LMHJ]$|\\(.*|\\b(WINGLETS?|SHARKLETS?|FREIGHTER|PASSENGER|PAX|INDUSTRIE|CEO)\\b");

    /** A family and a series, as in A330-343, A321-271NX or 737-8AS. */
    static final Pattern SERIES =
        Pattern.compile("(?:AIRBUS|BOEING)? ?([AB]?)(3\\d\\d|7\\d7)(?:[- ]|(?=\\d{3}))(\\d)(\\w*)");
  }

  private AircraftTable() {}

  private static void add(String[] cells) {
    AircraftType type =
        new AircraftType(
            cells[0],
            WAKE_LETTERS.get(cells[3]),
            Integer.parseInt(cells[7]),
            Double.parseDouble(cells[8]),
            Double.parseDouble(cells[5]),
            Double.parseDouble(cells[6]),
            RecatClass.valueOf(cells[4]));
    BY_NAME.put(key(cells[0]), type);
    for (String iata : cells[1].isEmpty() ? new String[0] : cells[1].split(" ")) {
      BY_NAME.put(iata, type);
      // A family's code is often written with its maker's letter, as B747 or A330.
      if (cells[2].startsWith("Airbus") || cells[2].startsWith("Boeing")) {
        BY_NAME.putIfAbsent(cells[2].charAt(0) + iata, type);
      }
    }
    String model = key(cells[2].substring(cells[2].indexOf(' ') + 1));
    BY_NAME.putIfAbsent(key(cells[2]), type);
    // Without its maker, a bare number such as 172 names nothing.
    if (model.length() > 3) {
      BY_NAME.putIfAbsent(model, type);
      BY_NAME.putIfAbsent(cells[2].charAt(0) + model, type);
    }
    BY_NAME.remove("");
  }

  /** Letters and digits alone, in capitals. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char next : name.toUpperCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(next)) {
        key.append(next);
      }
    }
    return key.toString();
  }

  static Optional<AircraftType> find(String text) {
    AircraftType exact = BY_NAME.get(text);
    if (exact != null || text.isEmpty() || text.length() > LONGEST_NAME) {
      return Optional.ofNullable(exact);
    }
    return byKey(text).or(() -> byLongName(text.toUpperCase(Locale.ROOT)));
  }

  private static Optional<AircraftType> byKey(String name) {
    return Optional.ofNullable(BY_NAME.get(key(name)));
  }

  private static Optional<AircraftType> byLongName(String text) {
    String bare = Spellings.EXTRAS.matcher(text).replaceAll("").strip();
    Matcher series = Spellings.SERIES.matcher(bare);
    if (!series.matches()) {
      return byKey(bare).or(() -> byKey(bare.replaceFirst("^(AIRBUS|BOEING) [AB]?", "")));
    }
    String family = (series.group(2).startsWith("3") ? "A" : "B") + series.group(2);
    String rest = series.group(4);
    if (family.matches("A3(19|20|21)")) {
      return byKey(rest.contains("N") ? "A" + family.substring(2) + "N" : family);
    }
    return byKey(bare)
        .or(
            () ->
                family.equals("B777") && rest.endsWith("ER") && series.group(3).equals("3")
                    ? byKey("B77W")
                    : Optional.empty())
        .or(
            () ->
                family.equals("A350") && series.group(3).equals("1")
                    ? byKey("A35K")
                    : Optional.empty())
        .or(() -> byKey(family.substring(0, 3) + series.group(3)))
        .or(() -> byKey(family));
  }

  static List<AircraftType> all() {
    return BY_NAME.values().stream().distinct().toList();
  }
}
