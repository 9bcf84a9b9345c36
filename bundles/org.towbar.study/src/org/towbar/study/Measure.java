package org.towbar.study;

/** What options are compared by, in the order of the table. */
enum Measure {
  TIME("time", "Min", "Total time a day, min"),
  FUEL("fuel", "Kg", "Fuel a day, kg"),
  DELAY("delay", "Min", "Delay a day, min"),
  COST("yearlyCost", "", "Cost a year"),
  CO2("yearlyCo2", "T", "CO2 a year, t");

  private final String stem;
  private final String unit;
  private final String label;

  Measure(String stem, String unit, String label) {
    this.stem = stem;
    this.unit = unit;
    this.label = label;
  }

  /** Its name in CSV and JSON, such as {@code timeChangeMin} for the part {@code Change}. */
  String key(String part) {
    return stem + part + unit;
  }

  String label() {
    return label;
  }

  /** The figure for a schedule that covers so many days. */
  double of(Burden burden, long days, Rates rates) {
    double whole =
        switch (this) {
          case TIME -> burden.timeMs() / 60_000.0;
          case FUEL -> burden.fuelKg();
          case DELAY -> burden.delayMs() / 60_000.0;
          case COST -> rates.cost(burden) * rates.daysAYear();
          case CO2 -> burden.co2Kg() / 1000 * rates.daysAYear();
        };
    return whole / days;
  }
}
