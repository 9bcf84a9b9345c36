package org.towbar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The values of all settings. It stores only those that differ from their defaults. */
public final class Settings {
  private static final List<Setting<?>> ALL = new ArrayList<>();
  private static final String ROUTING = "Routing";
  private static final String PUSH = "Pushback";
  private static final String OPERATING = "Operating figures";
  private static final String OPTIMISER = "Optimiser";
  private static final String FUEL = "Fuel";
  private static final double LONGEST_S = Limits.PUSHBACK_MS / 1000.0;

  public static final Setting<String> METHOD =
      add(Setting.word("method", ROUTING, "Method", "The id of the solver to run.", "qpptw"));
  public static final Setting<Double> SPEED =
      speed("speed", ROUTING, "Taxi speed, m/s", "On edges that have no speed of their own.", 8);
  public static final Setting<Double> MAX_EDGE =
      add(
          Setting.number(
              "max-edge",
              ROUTING,
              "Longest edge, m",
              "Longer edges are cut, so that aircraft can queue on them.",
              80,
              1,
              Limits.EDGE_LENGTH_METRES));
  public static final Setting<PathChoice> PATHS =
      add(
          Setting.choice(
              "paths",
              ROUTING,
              "Paths",
              "Whether qpptw and the optimiser may leave the shortest path.",
              PathChoice.ANY));
  public static final Setting<LpEngine> LP_ENGINE =
      add(
          Setting.choice(
              "lp-engine", ROUTING, "LP engine", "How lp1 and lp2 compute times.", LpEngine.AUTO));

  public static final Setting<Pushback> PUSHBACK =
      add(
          Setting.choice(
              "pushback",
              PUSH,
              "Pushback",
              "Whether a pushback blocks the taxiway.",
              Pushback.BLOCKING));
  public static final Setting<Double> PUSHBACK_LIGHT = pushback(SizeClass.LIGHT, "Light", 160);
  public static final Setting<Double> PUSHBACK_MEDIUM = pushback(SizeClass.MEDIUM, "Medium", 200);
  public static final Setting<Double> PUSHBACK_HEAVY = pushback(SizeClass.HEAVY, "Heavy", 240);
  public static final Setting<Double> PUSHBACK_SUPER = pushback(SizeClass.SUPER, "Super", 280);
  public static final Setting<Double> PUSHBACK_ARRIVAL =
      seconds(
          "pushback.arrival", PUSH, "Arrivals, s", "Extra time before an arrival moves off.", 0);
  public static final Setting<Double> PUSHBACK_TOW =
      seconds("pushback.tow", PUSH, "Tows, s", "Extra time before a tow moves off.", 0);

  public static final Setting<RuleSet> RULES =
      add(
          Setting.choice(
              "rules",
              "Operating rules",
              "Rules",
              "Rules left on auto are off under paper, and on under operational.",
              RuleSet.PAPER));
  public static final Setting<Double> SEPARATION =
      seconds("separation", OPERATING, "Between take-offs, s", "Where wake asks for no more.", 60);
  public static final Setting<Double> SEPARATION_WAKE =
      seconds(
          "separation.wake",
          OPERATING,
          "Behind a larger class, s",
          "Heavy then medium or light; medium then light; super then heavy.",
          120);
  public static final Setting<Double> SEPARATION_SUPER =
      seconds(
          "separation.super", OPERATING, "Behind a super, s", "Super then medium or light.", 180);
  public static final Setting<Double> TAKE_OFF_OCCUPANCY =
      seconds(
          "occupancy.take-off",
          OPERATING,
          "A take-off has the runway for, s",
          "Counted from the take-off time.",
          40);
  public static final Setting<Double> LANDING_OCCUPANCY =
      seconds(
          "occupancy.landing",
          OPERATING,
          "A landing has the runway for, s",
          "Counted back from the arrival's ready time.",
          50);
  public static final Setting<Double> SHORTEST_TURNAROUND =
      seconds(
          "shortest-turnaround",
          OPERATING,
          "Shortest turnaround, s",
          "A departure ready sooner than this after an arrival is another aircraft, still on the stand.",
          600);
  public static final Setting<Double> LONGEST_STAND_WAIT =
      seconds(
          "longest-stand-wait",
          OPERATING,
          "Longest wait for a stand, s",
          "An arrival whose stand is taken for longer gets a warning instead.",
          1800);
  public static final Setting<Double> SHARPEST_TURN =
      add(
          Setting.number(
              "sharpest-turn",
              OPERATING,
              "Sharpest turn, degrees",
              "The largest change of heading at a junction. Lead-ins are exempt.",
              150,
              0,
              180));
  public static final Setting<Double> APRON_SPEED =
      speed("speed.apron", OPERATING, "Apron speed, m/s", "On taxilanes and lead-ins.", 5);
  public static final Setting<Double> TURN_TIME =
      seconds(
          "turn-time",
          OPERATING,
          "Time lost in a right-angle turn, s",
          "In proportion for other turns of 30 degrees or more.",
          5);
  public static final Setting<Double> CLEARANCE =
      add(
          Setting.number(
              "clearance",
              OPERATING,
              "Clearance, m",
              "Edges nearer than this block each other.",
              30,
              0,
              200));

  public static final Setting<Double> TIME_LIMIT =
      add(
          Setting.number(
              "time-limit",
              OPTIMISER,
              "Time limit, s",
              "How long the optimiser may run.",
              10,
              0,
              86_400));
  public static final Setting<Long> ITERATIONS =
      add(
          Setting.whole(
              "iterations",
              OPTIMISER,
              "Iterations",
              "Above 0 this replaces the time limit, and a run repeats exactly.",
              0,
              0));
  public static final Setting<Long> SEED =
      add(
          Setting.whole(
              "seed", OPTIMISER, "Seed", "Starts the random choices.", 1, Long.MIN_VALUE));
  public static final Setting<Double> MAX_DELAY =
      add(
          Setting.number(
              "max-delay",
              OPTIMISER,
              "Cap on one flight's delay, s",
              "0 for no cap.",
              0,
              0,
              86_400));
  public static final Setting<Double> ARRIVAL_WEIGHT =
      add(
          Setting.number(
              "arrival-weight",
              OPTIMISER,
              "Weight of arrivals",
              "How much a second of an arrival's delay counts, against a departure's 1.",
              1,
              0.01,
              100));

  public static final Setting<Double> OFF_STAND_WEIGHT =
      add(
          Setting.number(
              "off-stand-weight",
              OPTIMISER,
              "Weight of delay off the stand",
              "Under stand holding, how much a departure's delay counts once its engines run.",
              20,
              1,
              100));

  public static final Setting<Double> FUEL_FACTOR =
      add(
          Setting.number(
              "fuel.factor",
              FUEL,
              "Fuel flow factor",
              "Scales every type's idle flow: 0.5 is single-engine taxiing for a twin.",
              1,
              0,
              10));
  public static final Setting<Double> CO2_PER_KG =
      add(
          Setting.number(
              "fuel.co2", FUEL, "CO2 per kg of fuel, kg", "3.16 for kerosene.", 3.16, 0, 10));

  public static final Settings DEFAULTS = new Settings(Map.of());

  static {
    ALL.addAll(ALL.indexOf(RULES) + 1, Arrays.stream(Rule.values()).map(Rule::setting).toList());
  }

  private final Map<Setting<?>, Object> changed;

  private Settings(Map<Setting<?>, Object> changed) {
    this.changed = changed;
  }

  private static <T> Setting<T> add(Setting<T> setting) {
    ALL.add(setting);
    return setting;
  }

  private static Setting<Double> seconds(
      String key, String group, String label, String help, double value) {
    return add(Setting.number(key, group, label, help, value, 0, LONGEST_S));
  }

  private static Setting<Double> speed(
      String key, String group, String label, String help, double value) {
    return add(
        Setting.number(
            key,
            group,
            label,
            help,
            value,
            Limits.SLOWEST_METRES_PER_SECOND,
            Limits.FASTEST_METRES_PER_SECOND));
  }

  private static Setting<Double> pushback(SizeClass size, String label, double value) {
    return seconds(
        "pushback." + Keywords.of(size),
        PUSH,
        label + ", s",
        "The push and the engine start.",
        value);
  }

  /** Every setting, in the order in which to show them. */
  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  public static Optional<Setting<?>> find(String key) {
    return ALL.stream().filter(setting -> setting.key().equals(key)).findFirst();
  }

  /** The setting that holds the pushback duration of departures of this size. */
  public static Setting<Double> pushbackOf(SizeClass size) {
    return switch (size) {
      case LIGHT -> PUSHBACK_LIGHT;
      case MEDIUM -> PUSHBACK_MEDIUM;
      case HEAVY -> PUSHBACK_HEAVY;
      case SUPER -> PUSHBACK_SUPER;
    };
  }

  public <T> T get(Setting<T> setting) {
    return setting.type().cast(changed.getOrDefault(setting, setting.defaultValue()));
  }

  /** A setting that is given in seconds, in milliseconds. */
  public long ms(Setting<Double> seconds) {
    return Math.round(get(seconds) * 1000);
  }

  /** The value as files and options spell it. */
  public <T> String text(Setting<T> setting) {
    return setting.format(get(setting));
  }

  public boolean isDefault(Setting<?> setting) {
    return !changed.containsKey(setting);
  }

  public <T> Settings with(Setting<T> setting, T value) {
    return withText(setting, setting.format(value));
  }

  public <T> Settings withText(Setting<T> setting, String text) {
    T value = setting.parse(text);
    Map<Setting<?>, Object> values = new HashMap<>(changed);
    if (Objects.equals(value, setting.defaultValue())) {
      values.remove(setting);
    } else {
      values.put(setting, value);
    }
    return new Settings(Map.copyOf(values));
  }

  public boolean follows(Rule rule) {
    Rule.Switch state = get(rule.setting());
    return state == Rule.Switch.ON
        || state == Rule.Switch.AUTO && get(RULES) == RuleSet.OPERATIONAL;
  }

  /** The least time between two take-offs from one runway under {@link Rule#WAKE_SEPARATION}. */
  public long separationMs(SizeClass leader, SizeClass follower) {
    if (leader.compareTo(follower) <= 0) {
      return ms(SEPARATION);
    }
    boolean behindSuper = leader == SizeClass.SUPER && follower != SizeClass.HEAVY;
    return Math.max(ms(SEPARATION), ms(behindSuper ? SEPARATION_SUPER : SEPARATION_WAKE));
  }

  /** The time lost in a turn: none unless {@link Rule#SLOW_ZONES} holds. */
  public long turnMs(double degrees) {
    return degrees >= 30 && follows(Rule.SLOW_ZONES) ? Math.round(ms(TURN_TIME) * degrees / 90) : 0;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Settings other && changed.equals(other.changed);
  }

  @Override
  public int hashCode() {
    return changed.hashCode();
  }

  @Override
  public String toString() {
    return ALL.stream()
        .filter(changed::containsKey)
        .map(setting -> setting.key() + "=" + text(setting))
        .collect(Collectors.joining(", ", "Settings[", "]"));
  }
}
