package org.towbar.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Declares settings that are shown under one heading. Fill it while its class is initialised:
 *
 * <pre>{@code
 * static final SettingGroup GROUP = new SettingGroup("Arrivals first");
 * static final Setting<Double> LEAD = GROUP.seconds("arrivals-first.lead", "Lead, s", "...", 60);
 * }</pre>
 *
 * <p>Each method takes the key for files and options, a label of a few words with the unit, a
 * sentence of help, and the default.
 */
public final class SettingGroup {
  private final String heading;
  private final List<Setting<?>> settings = new ArrayList<>();

  public SettingGroup(String heading) {
    this.heading = heading;
  }

  /** In the order in which they were declared. */
  public List<Setting<?>> settings() {
    return List.copyOf(settings);
  }

  public Setting<Double> number(
      String key, String label, String help, double value, double least, double most) {
    return add(Setting.number(key, heading, label, help, value, least, most));
  }

  /** A duration, for {@link Settings#ms}, up to the longest that a pushback may take. */
  public Setting<Double> seconds(String key, String label, String help, double value) {
    return number(key, label, help, value, 0, Limits.PUSHBACK_MS / 1000.0);
  }

  /** A taxi speed in metres per second. */
  public Setting<Double> speed(String key, String label, String help, double value) {
    return number(
        key,
        label,
        help,
        value,
        Limits.SLOWEST_METRES_PER_SECOND,
        Limits.FASTEST_METRES_PER_SECOND);
  }

  public Setting<Long> whole(String key, String label, String help, long value, long least) {
    return add(Setting.whole(key, heading, label, help, value, least));
  }

  public Setting<String> text(String key, String label, String help, String value) {
    return add(Setting.word(key, heading, label, help, value));
  }

  /** One of an enum's constants, spelt as {@link Keywords} does. */
  public <E extends Enum<E>> Setting<E> choice(String key, String label, String help, E value) {
    return add(Setting.choice(key, heading, label, help, value));
  }

  /** One number for each size class, with the class after its key and its label. */
  Map<SizeClass, Setting<Double>> bySize(
      String key,
      String label,
      String unit,
      String help,
      double least,
      double most,
      ToDoubleFunction<SizeClass> value) {
    Map<SizeClass, Setting<Double>> bySize = new EnumMap<>(SizeClass.class);
    for (SizeClass size : SizeClass.values()) {
      String name = Keywords.of(size);
      bySize.put(
          size,
          number(
              key + "." + name,
              label + " of a " + name + ", " + unit,
              help,
              value.applyAsDouble(size),
              least,
              most));
    }
    return bySize;
  }

  private <T> Setting<T> add(Setting<T> setting) {
    settings.add(setting);
    return setting;
  }
}
