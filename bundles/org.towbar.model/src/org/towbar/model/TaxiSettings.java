package org.towbar.model;

import java.util.Map;
import java.util.Objects;

/** The figures of the rules on speeds, stops, pushback paths, standard routes and turnarounds. */
public final class TaxiSettings {

  static final SettingGroup GROUP = new SettingGroup("Taxiing");

  private static final Map<SizeClass, Setting<Double>> SPEED_SHARES =
      GROUP.bySize(
          "speed-share",
          "Share of the speeds",
          "0.1 to 1",
          "Scales this class's speed on straights, in turns, on aprons and on rapid exits.",
          0.1,
          1,
          size ->
              switch (size) {
                case LIGHT, MEDIUM -> 0.9;
                case HEAVY -> 0.85;
                case SUPER -> 0.8;
              });

  public static final Setting<Double> RAPID_EXIT_SPEED =
      GROUP.speed(
          "speed.rapid-exit",
          "Rapid exit speed, m/s",
          "The mean speed along a rapid exit, while braking to taxi speed.",
          15);
  public static final Setting<Double> TOW_SPEED =
      GROUP.speed("speed.tow", "Towing speed, m/s", "No tow goes faster.", 4);
  public static final Setting<Double> PUSH_SPEED =
      GROUP.speed("speed.push", "Pushback speed, m/s", "Tail first, along a pushback's path.", 1.5);
  public static final Setting<Double> RESTART =
      GROUP.seconds(
          "restart-time",
          "Time lost after a stop, s",
          "A wait up to this long is taken by slowing down, and costs nothing more.",
          8);
  public static final Setting<Double> LEAVING_COST =
      GROUP.seconds(
          "standard-route.gain",
          "Gain needed to leave a standard route, s",
          "Or to go against a preferred direction.",
          120);

  private static final Map<SizeClass, Setting<Double>> TURNAROUNDS =
      GROUP.bySize(
          "turnaround",
          "Shortest turnaround",
          "s",
          "From in-block to off-block, for an aircraft whose flights are linked.",
          0,
          7200,
          size ->
              switch (size) {
                case LIGHT -> 900;
                case MEDIUM -> 1500;
                case HEAVY -> 2700;
                case SUPER -> 3600;
              });

  public static final Setting<Double> TURNAROUND_TOW =
      GROUP.seconds(
          "turnaround.tow",
          "Shortest stay before or after a tow, s",
          "It replaces the shortest turnaround.",
          600);

  private TaxiSettings() {}

  public static Setting<Double> speedShare(SizeClass size) {
    return Objects.requireNonNull(SPEED_SHARES.get(size));
  }

  public static Setting<Double> turnaround(SizeClass size) {
    return Objects.requireNonNull(TURNAROUNDS.get(size));
  }

  /** The least time on a stand between two movements of one aircraft. */
  public static long turnaroundMs(
      Settings settings, FlightType before, FlightType after, SizeClass size) {
    return settings.ms(
        before == FlightType.TOW || after == FlightType.TOW ? TURNAROUND_TOW : turnaround(size));
  }
}
