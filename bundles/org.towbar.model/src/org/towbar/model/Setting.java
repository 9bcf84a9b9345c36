package org.towbar.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * One setting: its name, meaning, default and spelling. Files, options and the settings page are
 * all driven by {@link Settings#all}, so none of them lists the settings again. A {@link
 * SettingGroup} makes them.
 *
 * @param <T> the type of its value: Double, Long, String or an enum
 */
public final class Setting<T> {
  private final Text text;
  private final T defaultValue;
  private final Class<T> type;
  private final List<String> choices;
  private final Function<String, T> parser;

  private record Text(String key, String group, String label, String help) {}

  private Setting(
      Text text, Class<T> type, T defaultValue, List<String> choices, Function<String, T> parser) {
    this.text = text;
    this.type = type;
    this.defaultValue = defaultValue;
    this.choices = choices;
    this.parser = parser;
  }

  static Setting<Double> number(
      String key,
      String group,
      String label,
      String help,
      double value,
      double least,
      double most) {
    return new Setting<>(
        new Text(key, group, label, help),
        Double.class,
        value,
        List.of(),
        typed -> {
          double number = decimal(typed).doubleValue();
          Limits.requireRange("The value", number, least, most);
          return number;
        });
  }

  static Setting<Long> whole(
      String key, String group, String label, String help, long value, long least) {
    return new Setting<>(
        new Text(key, group, label, help),
        Long.class,
        value,
        List.of(),
        typed -> {
          long number;
          try {
            number = Long.parseLong(typed);
          } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\"" + typed + "\" is not a whole number", e);
          }
          if (number < least) {
            throw new IllegalArgumentException(
                "The value must be at least " + least + ", but is " + number);
          }
          return number;
        });
  }

  static Setting<String> word(String key, String group, String label, String help, String value) {
    return new Setting<>(
        new Text(key, group, label, help), String.class, value, List.of(), typed -> typed);
  }

  static <E extends Enum<E>> Setting<E> choice(
      String key, String group, String label, String help, E value) {
    Class<E> type = value.getDeclaringClass();
    return new Setting<>(
        new Text(key, group, label, help),
        type,
        value,
        Keywords.all(type),
        typed -> Keywords.parse(type, typed));
  }

  private static BigDecimal decimal(String typed) {
    try {
      return new BigDecimal(typed);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + typed + "\" is not a number; write it like 7.5", e);
    }
  }

  /** Its name in files and options, such as {@code max-edge}. */
  public String key() {
    return text.key();
  }

  /** The heading under which it is shown. */
  public String group() {
    return text.group();
  }

  /** A few words, with the unit. */
  public String label() {
    return text.label();
  }

  public String help() {
    return text.help();
  }

  public Class<T> type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The keywords that it takes, or none if it takes a number or free text. */
  public List<String> choices() {
    return choices;
  }

  /** Reads a value. The exception's message names the setting and says what is wrong. */
  public T parse(String typed) {
    try {
      return parser.apply(typed.strip());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Setting " + key() + ": " + e.getMessage(), e);
    }
  }

  public String format(T value) {
    if (value instanceof Enum<?> constant) {
      return Keywords.of(constant);
    }
    return value instanceof Double number ? Limits.plain(number) : String.valueOf(value);
  }

  @Override
  public String toString() {
    return key();
  }
}
