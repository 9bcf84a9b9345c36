package org.towbar.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.towbar.model.Keywords;
import org.towbar.model.Limits;
import org.towbar.study.traffic.FleetMix;

/** An option of a study. The wizard and the command line both take their wording from here. */
public enum Parameter {
  REPLICATIONS("Replications", "How many varied days to solve.", "200", 2, 1_000_000),
  READY_SPREAD(
      "Spread of ready times, s",
      "The standard deviation of each flight's ready time.",
      "120",
      0,
      7200),
  PUSHBACK_SPREAD(
      "Spread of pushbacks, %",
      "The standard deviation of each pushback, as a percentage of its length.", "20", 0, 100),
  SCALES("Traffic levels", "Multiples of the scenario's flights.", "0.5, 1, 1.5, 2, 2.5", 0.01, 20),
  SAMPLES("Schedules per level", "How many random schedules to average.", "10", 2, 10_000),
  THRESHOLD("Threshold, s", "The mean delay per flight that is too much.", "30", 0.1, 86_400),
  DURATIONS(
      "Pushback durations, s",
      "Each is given to every departure in turn.",
      "0, 60, 120, 180, 240, 300, 360",
      0,
      Limits.PUSHBACK_MS / 1000.0),
  METHODS("Methods", "Solver ids, such as qpptw, lp2. Empty for those of the paper.", "", 0, 0),
  TIME_COST(
      "Cost of a minute",
      "Of one aircraft's time, without its fuel: crew, maintenance and ownership.",
      "30",
      0,
      1e9),
  FUEL_PRICE("Price of fuel, per kg", "In the same currency.", "0.8", 0, 1e9),
  CO2_PRICE("Price of CO2, per tonne", "0 leaves it out of the cost.", "80", 0, 1e9),
  CURRENCY("Currency", "Only a label: nothing is converted.", "EUR", 0, 0),
  DAYS_A_YEAR("Days a year", "On how many days the airport runs like this.", "365", 1, 366),
  BUILD_COSTS(
      "Cost to build, millions",
      "One for each option, in order, to get its payback. It may be empty.",
      "",
      0,
      1e9),
  RELIEVE("Bottlenecks", "How many of the worst to relieve, one at a time.", "5", 1, 100),
  CLOSE(
      "Close each",
      "Each stretch between two junctions, or each whole taxiway by its name.",
      "stretch",
      0,
      0),
  LAND_ON(
      "Arrival runways",
      "Ends such as 27L. Leave this and the next empty for the runway use.",
      "",
      0,
      0),
  DEPART_FROM("Departure runways", "Ends such as 27R, or the same as for arrivals.", "", 0, 0),
  FLEET(
      "Fleet mix",
      "Shares such as A320=80, heavy=20. Empty for the mix of the scenario's flights.",
      "",
      0,
      0),
  HOURS(
      "Hours measured", "How long the runways are kept busy at each rate of arrivals.", "4", 1, 48);

  private static final Pattern BETWEEN_ITEMS = Pattern.compile("[,;\\s\\h]+");
  private static final int MOST_ITEMS = 100;
  private static final int LONGEST_CURRENCY = 8;

  private final String label;
  private final String help;
  private final String defaultText;
  private final double least;
  private final double most;

  Parameter(String label, String help, String defaultText, double least, double most) {
    this.label = label;
    this.help = help;
    this.defaultText = defaultText;
    this.least = least;
    this.most = most;
  }

  /** Its name in options and output, such as {@code ready-spread}. */
  public String key() {
    return Keywords.of(this);
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public String defaultText() {
    return defaultText;
  }

  /** The keywords that it takes, or none if it takes numbers or ids. */
  public List<String> choices() {
    return this == CLOSE ? Keywords.all(Closable.Unit.class) : List.of();
  }

  /** Refuses a value that cannot be used, with a message that names the option. */
  public void check(String text) {
    try {
      switch (this) {
        case CLOSE -> Keywords.parse(Closable.Unit.class, text);
        case METHODS -> words(text).forEach(id -> Methods.installed().find(id));
        case SCALES, DURATIONS -> numbers(text);
        case BUILD_COSTS -> words(text).forEach(this::number);
        case CURRENCY -> requireShort(text);
        case TIME_COST, FUEL_PRICE, CO2_PRICE, DAYS_A_YEAR -> number(text);
        case READY_SPREAD, PUSHBACK_SPREAD, THRESHOLD, HOURS -> number(text);
        case FLEET -> FleetMix.shares(text);
        case LAND_ON, DEPART_FROM -> {
          // Only the layout can tell, so the study checks them.
        }
        case REPLICATIONS, SAMPLES, RELIEVE -> requireWhole(number(text));
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(label + " (" + key() + "): " + e.getMessage(), e);
    }
  }

  private static void requireShort(String text) {
    if (text.isBlank() || text.strip().length() > LONGEST_CURRENCY) {
      throw new IllegalArgumentException("give a code or a sign, such as EUR");
    }
  }

  private static void requireWhole(double number) {
    if (number != Math.rint(number)) {
      throw new IllegalArgumentException(number + " is not a whole number");
    }
  }

  static List<String> words(String text) {
    return items(text).stream().distinct().toList();
  }

  /** As typed, with any repeats. */
  static List<String> items(String text) {
    return BETWEEN_ITEMS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** Ascending, each once. */
  List<Double> numbers(String text) {
    List<Double> numbers = words(text).stream().map(this::number).sorted().distinct().toList();
    if (numbers.isEmpty() || numbers.size() > MOST_ITEMS) {
      throw new IllegalArgumentException("give from 1 to " + MOST_ITEMS + " numbers");
    }
    return numbers;
  }

  double number(String text) {
    double number;
    try {
      number = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a number", e);
    }
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          text.strip() + " is not between " + plain(least) + " and " + plain(most));
    }
    return number;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
