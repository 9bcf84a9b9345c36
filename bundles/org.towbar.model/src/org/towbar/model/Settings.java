package org.towbar.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** The values of all settings. It stores only those that differ from their defaults. */
public final class Settings {
  static final SettingGroup ROUTING = new SettingGroup("Routing");
  static final SettingGroup PUSH = new SettingGroup("Pushback");
  static final SettingGroup RULE_SET = new SettingGroup("Operating rules");
  static final SettingGroup OPERATING = new SettingGroup("Operating figures");
  static final SettingGroup OPTIMISER = new SettingGroup("Optimiser");
  static final SettingGroup FUEL = new SettingGroup("Fuel");

  public static final Setting<String> METHOD =
      ROUTING.text("method", "Method", "The id of the solver to run.", "qpptw");
  public static final Setting<Double> SPEED =
      ROUTING.speed("speed", "Taxi speed, m/s", "On edges that have no speed of their own.", 8);
  public static final Setting<Double> MAX_EDGE =
      ROUTING.number(
          "max-edge",
          "Longest edge, m",
          "Longer edges are cut, so that aircraft can queue on them.",
          80,
          1,
          Limits.EDGE_LENGTH_METRES);
  public static final Setting<PathChoice> PATHS =
      ROUTING.choice(
          "paths",
          "Paths",
          "Whether qpptw and the optimiser may leave the shortest path.",
          PathChoice.ANY);
  public static final Setting<LpEngine> LP_ENGINE =
      ROUTING.choice("lp-engine", "LP engine", "How lp1 and lp2 compute times.", LpEngine.AUTO);

  public static final Setting<Pushback> PUSHBACK =
      PUSH.choice(
          "pushback", "Pushback", "Whether a pushback blocks the taxiway.", Pushback.BLOCKING);
  public static final Setting<Double> PUSHBACK_LIGHT = pushback(SizeClass.LIGHT, "Light", 160);
  public static final Setting<Double> PUSHBACK_MEDIUM = pushback(SizeClass.MEDIUM, "Medium", 200);
  public static final Setting<Double> PUSHBACK_HEAVY = pushback(SizeClass.HEAVY, "Heavy", 240);
  public static final Setting<Double> PUSHBACK_SUPER = pushback(SizeClass.SUPER, "Super", 280);
  public static final Setting<Double> PUSHBACK_ARRIVAL =
      PUSH.seconds("pushback.arrival", "Arrivals, s", "Extra time before an arrival moves off.", 0);
  public static final Setting<Double> PUSHBACK_TOW =
      PUSH.seconds("pushback.tow", "Tows, s", "Extra time before a tow moves off.", 0);

  public static final Setting<RuleSet> RULES =
      RULE_SET.choice(
          "rules",
          "Rules",
          "Rules left on auto are off under paper, and on under operational.",
          RuleSet.PAPER);
  public static final Setting<Double> SEPARATION =
      OPERATING.seconds("separation", "Between take-offs, s", "Where wake asks for no more.", 60);
  public static final Setting<Double> SEPARATION_WAKE =
      OPERATING.seconds(
          "separation.wake",
          "Behind a larger class, s",
          "Heavy then medium or light; medium then light; super then heavy.",
          120);
  public static final Setting<Double> SEPARATION_SUPER =
      OPERATING.seconds(
          "separation.super", "Behind a super, s", "Super then medium or light.", 180);
  public static final Setting<Double> TAKE_OFF_OCCUPANCY =
      OPERATING.seconds(
          "occupancy.take-off",
          "A take-off has the runway for, s",
          "Counted from the take-off time.",
          40);
  public static final Setting<Double> LANDING_OCCUPANCY =
      OPERATING.seconds(
          "occupancy.landing",
          "A landing has the runway for, s",
          "Counted back from the arrival's ready time.",
          50);
  public static final Setting<Double> SHORTEST_TURNAROUND =
      OPERATING.seconds(
          "shortest-turnaround",
          "Shortest turnaround, s",
          "A departure ready sooner than this after an arrival is another aircraft, still on the stand.",
          600);
  public static final Setting<Double> LONGEST_STAND_WAIT =
      OPERATING.seconds(
          "longest-stand-wait",
          "Longest wait for a stand, s",
          "An arrival whose stand is taken for longer gets a warning instead.",
          1800);
  public static final Setting<Double> SHARPEST_TURN =
      OPERATING.number(
          "sharpest-turn",
          "Sharpest turn, degrees",
          "The largest change of heading at a junction. Lead-ins are exempt.",
          150,
          0,
          180);
  public static final Setting<Double> APRON_SPEED =
      OPERATING.speed("speed.apron", "Apron speed, m/s", "On taxilanes and lead-ins.", 5);
  public static final Setting<Double> TURN_TIME =
      OPERATING.seconds(
          "turn-time",
          "Time lost in a right-angle turn, s",
          "In proportion for other turns of 30 degrees or more.",
          5);
  public static final Setting<Double> CLEARANCE =
      OPERATING.number(
          "clearance", "Clearance, m", "Edges nearer than this block each other.", 30, 0, 200);

  public static final Setting<Double> TIME_LIMIT =
      OPTIMISER.number(
          "time-limit", "Time limit, s", "How long the optimiser may run.", 10, 0, 86_400);
  public static final Setting<Long> ITERATIONS =
      OPTIMISER.whole(
          "iterations",
          "Iterations",
          "Above 0 this replaces the time limit, and a run repeats exactly.",
          0,
          0);
  public static final Setting<Long> SEED =
      OPTIMISER.whole("seed", "Seed", "Starts the random choices.", 1, Long.MIN_VALUE);
  public static final Setting<Double> MAX_DELAY =
      OPTIMISER.number("max-delay", "Cap on one flight's delay, s", "0 for no cap.", 0, 0, 86_400);
  public static final Setting<Double> ARRIVAL_WEIGHT =
      OPTIMISER.number(
          "arrival-weight",
          "Weight of arrivals",
          "How much a second of an arrival's delay counts, against a departure's 1.",
          1,
          0.01,
          100);

  public static final Setting<Double> OFF_STAND_WEIGHT =
      OPTIMISER.number(
          "off-stand-weight",
          "Weight of delay off the stand",
          "Under stand holding, how much a departure's delay counts once its engines run.",
          20,
          1,
          100);

  public static final Setting<Double> FUEL_FACTOR =
      FUEL.number(
          "fuel.factor",
          "Fuel flow factor",
          "Scales every type's idle flow: 0.5 is single-engine taxiing for a twin.",
          1,
          0,
          10);
  public static final Setting<Double> CO2_PER_KG =
      FUEL.number("fuel.co2", "CO2 per kg of fuel, kg", "3.16 for kerosene.", 3.16, 0, 10);

  public static final Settings DEFAULTS = new Settings(Map.of(), Map.of());

  private final Map<Setting<?>, Object> changed;
  private final Map<String, String> pluginValues;

  private Settings(Map<Setting<?>, Object> changed, Map<String, String> pluginValues) {
    this.changed = changed;
    this.pluginValues = pluginValues;
  }

  private static Setting<Double> pushback(SizeClass size, String label, double value) {
    return PUSH.seconds(
        "pushback." + Keywords.of(size), label + ", s", "The push and the engine start.", value);
  }

  /** Every setting but those of plug-ins, in the order in which to show them. */
  public static List<Setting<?>> all() {
    return BuiltInSettings.ALL;
  }

  public static Optional<Setting<?>> find(String key) {
    return all().stream().filter(setting -> setting.key().equals(key)).findFirst();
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
    String typed = pluginValues.get(setting.key());
    return typed != null
        ? setting.parse(typed)
        : setting.type().cast(changed.getOrDefault(setting, setting.defaultValue()));
  }

  /** A setting that is given in seconds, in milliseconds. */
  public long ms(Setting<Double> seconds) {
    return Math.round(get(seconds) * 1000);
  }

  /** The value as files and options spell it. */
  public <T> String text(Setting<T> setting) {
    String typed = pluginValues.get(setting.key());
    return typed != null ? typed : setting.format(get(setting));
  }

  public boolean isDefault(Setting<?> setting) {
    return !changed.containsKey(setting) && !pluginValues.containsKey(setting.key());
  }

  /** The key and text of each setting that is not at its default, with those of plug-ins last. */
  public Map<String, String> changes() {
    Map<String, String> changes = new LinkedHashMap<>();
    all().stream().filter(changed::containsKey).forEach(one -> changes.put(one.key(), text(one)));
    changes.putAll(pluginValues());
    return changes;
  }

  /** Plug-ins' changed settings by key. As text, they last through a save without the plug-in. */
  public Map<String, String> pluginValues() {
    return new TreeMap<>(pluginValues);
  }

  /** Replaces {@link #pluginValues}. Each is checked when its plug-in asks for it. */
  public Settings withPluginValues(Map<String, String> values) {
    for (String key : values.keySet()) {
      if (find(key).isPresent()) {
        throw new IllegalArgumentException(key + " is one of Towbar's own settings");
      }
    }
    return new Settings(changed, Map.copyOf(values));
  }

  public <T> Settings with(Setting<T> setting, T value) {
    return withText(setting, setting.format(value));
  }

  public <T> Settings withText(Setting<T> setting, String text) {
    T value = setting.parse(text);
    boolean isDefault = Objects.equals(value, setting.defaultValue());
    return all().contains(setting)
        ? new Settings(updated(changed, setting, value, isDefault), pluginValues)
        : withPluginValues(updated(pluginValues, setting.key(), setting.format(value), isDefault));
  }

  private static <K, V> Map<K, V> updated(Map<K, V> old, K key, V value, boolean isDefault) {
    Map<K, V> values = new HashMap<>(old);
    if (isDefault) {
      values.remove(key);
    } else {
      values.put(key, value);
    }
    return Map.copyOf(values);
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
    return object instanceof Settings other
        && changed.equals(other.changed)
        && pluginValues.equals(other.pluginValues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(changed, pluginValues);
  }

  @Override
  public String toString() {
    return "Settings" + changes();
  }
}
