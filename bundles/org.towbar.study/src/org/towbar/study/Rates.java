package org.towbar.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import org.towbar.model.Figures;

/** The planner's prices, which turn a day's time and fuel into a year's money. */
record Rates(
    double perMinute, double perKgFuel, double perTonneCo2, String currency, double daysAYear) {
  private static final double MILLION = 1e6;

  static Rates of(Study study) {
    return new Rates(
        study.number(Parameter.TIME_COST),
        study.number(Parameter.FUEL_PRICE),
        study.number(Parameter.CO2_PRICE),
        study.text(Parameter.CURRENCY),
        study.number(Parameter.DAYS_A_YEAR));
  }

  /** What each option costs to build; all are 0 if the text is empty. */
  static List<Double> buildCosts(String text, int options) {
    List<String> items = Parameter.items(text);
    if (!items.isEmpty() && items.size() != options) {
      throw new IllegalArgumentException(
          "%s (%s): %s for %s. Give one for each, with a point before any decimals."
              .formatted(
                  Parameter.BUILD_COSTS.label(),
                  Parameter.BUILD_COSTS.key(),
                  Figures.count(items.size(), "figure"),
                  Figures.count(options, "option")));
    }
    return items.isEmpty()
        ? Collections.nCopies(options, 0.0)
        : items.stream().map(item -> Parameter.BUILD_COSTS.number(item) * MILLION).toList();
  }

  double cost(Burden burden) {
    return burden.timeMs() / 60_000.0 * perMinute
        + burden.fuelKg() * perKgFuel
        + burden.co2Kg() / 1000 * perTonneCo2;
  }

  /** To three digits, as in {@code EUR 412,000} or {@code EUR 1.25 million}. */
  String money(double amount) {
    double rounded = new BigDecimal(amount).round(new MathContext(3)).doubleValue();
    return currency
        + " "
        + (Math.abs(rounded) < MILLION
            ? Figures.whole(rounded)
            : Figures.number(rounded / MILLION) + " million");
  }
}
