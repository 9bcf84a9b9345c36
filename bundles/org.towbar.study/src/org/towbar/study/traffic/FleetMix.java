package org.towbar.study.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towbar.model.AircraftType;
import org.towbar.model.Figures;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.model.SizeClass;

/**
 * Aircraft types with their shares of the traffic.
 *
 * @param shares in any unit, since only their ratios count
 */
public record FleetMix(Map<AircraftType, Double> shares) {
  private static final Pattern SHARE =
      Pattern.compile("([^\\s=:]+) ?[=: ] ?(\\d{1,9}(?:\\.\\d+)?) ?%?");
  private static final Pattern BETWEEN_SHARES =
      Pattern.compile("[,;]|(?<=[=:] ?[\\d.]{1,9}%?) (?!%)");

  /** So many flights in a row have each type in its share, to within one aircraft. */
  private static final int BATCH = 20;

  public FleetMix {
    shares = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
  }

  /** The mix of a scenario's arrivals and departures, or with none that of a European hub. */
  public static FleetMix of(Scenario scenario) {
    List<AircraftType> flown =
        scenario.flights().stream()
            .filter(flight -> flight.type() != FlightType.TOW)
            .map(Flight::aircraftType)
            .toList();
    Map<AircraftType, Double> shares = new LinkedHashMap<>();
    (flown.isEmpty() ? Fleet.hundred() : flown)
        .forEach(type -> shares.merge(type, 1.0, Double::sum));
    return new FleetMix(shares);
  }

  /** Reads text such as {@code A320=80, heavy=20}. Blank text gives the scenario's own mix. */
  public static FleetMix parse(String text, Scenario scenario) {
    Map<AircraftType, Double> shares = new LinkedHashMap<>();
    shares(text).forEach((name, share) -> shares.merge(type(name, scenario), share, Double::sum));
    return shares.isEmpty() ? of(scenario) : new FleetMix(shares);
  }

  /** The names in such text, with their shares. A name alone has a share of 1. */
  public static Map<String, Double> shares(String text) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (String item : BETWEEN_SHARES.split(text.replaceAll("[\\s\\h]+", " "))) {
      Matcher parts = SHARE.matcher(item.strip());
      if (parts.matches() && Double.parseDouble(parts.group(2)) > 0) {
        shares.merge(parts.group(1), Double.valueOf(parts.group(2)), Double::sum);
      } else if (item.strip().matches("[^\\s=:]+") && item.strip().equals(text.strip())) {
        shares.put(item.strip(), 1.0);
      } else if (!item.isBlank()) {
        throw new IllegalArgumentException(
            "\"" + item.strip() + "\" is not a type with a share above 0, such as A320=80");
      }
    }
    return shares;
  }

  private static AircraftType type(String name, Scenario scenario) {
    Flight flight =
        scenario
            .operations()
            .withOwnType(
                Flight.of("?", FlightType.ARRIVAL, Place.ANY_RUNWAY, Place.ANY_STAND, 0)
                    .withAircraft(name));
    if (!flight.hasKnownType()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is neither a known type nor light, medium, heavy or super");
    }
    return flight.aircraftType();
  }

  /** Aircraft in random order. The mix holds all along, so that a few hours are a fair sample. */
  List<AircraftType> draw(int count, SplittableRandom random) {
    List<Map.Entry<AircraftType, Double>> bySize =
        shares.entrySet().stream()
            .sorted(Comparator.comparing(share -> share.getKey().size()))
            .toList();
    double step = total() / BATCH;
    List<AircraftType> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      List<AircraftType> batch = new ArrayList<>();
      double left = -random.nextDouble() * step;
      for (Map.Entry<AircraftType, Double> share : bySize) {
        for (left += share.getValue(); left > 0; left -= step) {
          batch.add(share.getKey());
        }
      }
      Collections.shuffle(batch, new Random(random.nextLong()));
      drawn.addAll(batch);
    }
    return drawn.subList(0, count);
  }

  private double total() {
    return shares.values().stream().mapToDouble(share -> share).sum();
  }

  /** Such as {@code 87% medium, 13% heavy}. */
  public String bySize() {
    Map<SizeClass, Double> sums = new EnumMap<>(SizeClass.class);
    shares.forEach((type, share) -> sums.merge(type.size(), share, Double::sum));
    return sums.entrySet().stream()
        .map(sum -> Figures.percent(sum.getValue() / total()) + " " + Keywords.of(sum.getKey()))
        .collect(Collectors.joining(", "));
  }
}
