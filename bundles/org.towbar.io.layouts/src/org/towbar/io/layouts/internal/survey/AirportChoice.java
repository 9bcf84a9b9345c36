package org.towbar.io.layouts.internal.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towbar.io.Airport;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;

/** Picks the airport to import from a file that may hold several. */
public final class AirportChoice {
  private static final int LISTED = 12;

  private AirportChoice() {}

  /** The index of the one asked for, or else of the only one that has a taxi network. */
  public static int pick(List<Airport> airports, ImportOptions options, Input input)
      throws BadInputException {
    List<Airport> usable = airports.stream().filter(Airport::hasTaxiways).toList();
    String choices = usable.isEmpty() ? "" : ". These have a taxi network: " + list(usable);
    Optional<String> code = options.airport();
    List<Airport> meant = airports;
    if (code.isPresent()) {
      meant = airports.stream().filter(one -> one.code().equalsIgnoreCase(code.get())).toList();
      if (meant.isEmpty()) {
        throw input.error(0, "There is no airport " + code.get() + " in the file" + choices);
      }
    } else if (usable.size() > 1) {
      throw input.error(
          0,
          "The file holds " + airports.size() + " airports; choose one with --airport" + choices);
    }
    for (Airport airport : meant) {
      if (airport.hasTaxiways()) {
        return airports.indexOf(airport);
      }
    }
    throw input.error(
        0,
        meant.size() == 1
            ? label(meant.get(0)) + " has no taxi network, so nothing can be routed there" + choices
            : "None of the " + meant.size() + " airports has a taxi network" + choices);
  }

  /** The code and the name, as far as they are known. */
  public static String label(Airport airport) {
    return airport.code().equals(airport.name())
        ? airport.name()
        : (airport.code() + " " + airport.name()).strip();
  }

  private static String list(List<Airport> airports) {
    String first =
        airports.stream().limit(LISTED).map(AirportChoice::label).collect(Collectors.joining(", "));
    return airports.size() > LISTED
        ? first + " and " + (airports.size() - LISTED) + " more"
        : first;
  }
}
