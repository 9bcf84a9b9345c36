package org.towbar.model;

import java.util.Map;
import java.util.Objects;

/** The figures of {@link Rule#RUNWAY_MODEL} and {@link Rule#SLOTS}. */
public final class RunwaySettings {

  static final SettingGroup GROUP = new SettingGroup("Runways");

  private static final double METRES_PER_MILE = 1852;

  public static final Setting<WakeScheme> WAKE =
      GROUP.choice(
          "wake",
          "Wake categories",
          "The tables of separation for take-offs and landings.",
          WakeScheme.ICAO);
  public static final Setting<Double> QUEUE =
      GROUP.number(
          "runway-queue",
          "Queue kept at the runway, min",
          "How much of its wait a departure spends taxiing and queueing. 0 holds all of it on the stand, and 60 is push when ready.",
          3,
          0,
          60);
  public static final Setting<Double> SAME_ROUTE =
      GROUP.seconds(
          "separation.route",
          "Between take-offs on one route, s",
          "For two departures whose schedule names the same route (SID).",
          120);
  public static final Setting<Double> INTERSECTION =
      GROUP.seconds(
          "separation.intersection",
          "Added from an intersection, s",
          "Where wake matters, and the follower starts further down the runway.",
          60);
  public static final Setting<Double> OPPOSITE =
      GROUP.seconds(
          "separation.opposite",
          "Between opposite directions, s",
          "On one runway or close parallels, and on all parallels when the runway use changes direction.",
          180);
  public static final Setting<Double> LANDING_SPACING =
      GROUP.number(
          "spacing.landings", "Between landings, NM", "Where wake asks for no more.", 3, 0, 20);
  public static final Setting<Double> DIAGONAL_SPACING =
      GROUP.number(
          "spacing.diagonal",
          "Between landings on dependent parallels, NM",
          "Measured diagonally, where the runways are 915 to 1,035 m apart.",
          2,
          0,
          20);
  public static final Setting<Double> TAKE_OFF_SPACING =
      GROUP.number(
          "spacing.take-off",
          "From a take-off to the next landing, NM",
          "How far out the next arrival must be when a take-off starts.",
          2,
          0,
          20);
  public static final Setting<Double> APPROACH_SPEED =
      GROUP.number(
          "speed.approach",
          "Approach speed, kt",
          "Turns miles into time, and starts the landing roll.",
          135,
          60,
          250);
  public static final Setting<Double> HOLDING_DISTANCE =
      GROUP.number(
          "holding-distance",
          "Holding point from the centre line, m",
          "Where the layout has no holding point of its own.",
          75,
          20,
          150);
  public static final Setting<Double> CROSSING_COST =
      GROUP.seconds(
          "crossing-cost",
          "Cost of crossing a runway, s",
          "A route with one crossing more must be quicker by this much.",
          90);

  private static final Map<SizeClass, Setting<Double>> LANDING_ROLLS =
      GROUP.bySize(
          "landing-roll",
          "Landing roll",
          "m",
          "From the threshold to a right-angled exit. A rapid exit may come 250 m sooner.",
          300,
          6000,
          SizeClass::landingRollMetres);
  private static final Map<SizeClass, Setting<Double>> TAKE_OFF_RUNS =
      GROUP.bySize(
          "take-off-run",
          "Take-off run",
          "m",
          "An entry must leave this much runway, or as much as any does.",
          300,
          6000,
          size ->
              switch (size) {
                case LIGHT -> 1500;
                case MEDIUM -> 2200;
                case HEAVY, SUPER -> 3000;
              });

  public static final Setting<Double> DEPARTURE_PATIENCE =
      GROUP.seconds(
          "gap.after",
          "Make gaps for departures after, s",
          "Arrivals go first, until a departure has waited this long for the runway.",
          300);
  public static final Setting<Double> GAP_DELAY =
      GROUP.seconds(
          "gap.most",
          "Longest wait of an arrival for such a gap, s",
          "Arrivals that have waited longer leave one gap after each landing. 0 gives them the runway however long departures wait.",
          240);
  public static final Setting<Double> GROUND_WAIT =
      GROUP.seconds(
          "ground-wait",
          "Longest wait for a stand on the ground, s",
          "An arrival whose stand is taken for longer spends the rest in the air.",
          600);
  public static final Setting<Double> AIRBORNE_FUEL =
      GROUP.number(
          "fuel.airborne",
          "Fuel flow in the air, times idle",
          "For an arrival that waits to land.",
          3,
          0,
          20);
  public static final Setting<Double> SLOT_EARLY =
      GROUP.seconds(
          "slot.early",
          "Take-off before a slot, s",
          "How long before its CTOT a flight may take off.",
          300);
  public static final Setting<Double> SLOT_LATE =
      GROUP.seconds(
          "slot.late",
          "Take-off after a slot, s",
          "A flight that takes off later than this after its CTOT has missed it.",
          600);
  public static final Setting<Double> MOST_MOVED_BACK =
      GROUP.seconds(
          "most-moved-back",
          "Furthest that a flight is moved back, s",
          "How much later than in qpptw's plan the optimiser may let a flight take off or land.",
          900);

  private RunwaySettings() {}

  public static Setting<Double> landingRoll(SizeClass size) {
    return Objects.requireNonNull(LANDING_ROLLS.get(size));
  }

  public static Setting<Double> takeOffRun(SizeClass size) {
    return Objects.requireNonNull(TAKE_OFF_RUNS.get(size));
  }

  public static double approachMetresPerSecond(Settings settings) {
    return settings.get(APPROACH_SPEED) * METRES_PER_MILE / 3600;
  }

  /** The time in which an arrival flies some nautical miles. */
  public static long approachMs(Settings settings, double miles) {
    return Math.round(miles * 3_600_000 / settings.get(APPROACH_SPEED));
  }

  /** The queue that the settings keep: none without the runway model. */
  public static long queueMs(Settings settings) {
    return settings.follows(Rule.RUNWAY_MODEL) ? Math.round(settings.get(QUEUE) * 60_000) : 0;
  }
}
