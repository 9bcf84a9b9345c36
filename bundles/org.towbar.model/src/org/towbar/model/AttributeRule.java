package org.towbar.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The values of one attribute of a flight, such as its airline, that a stand takes or is kept for.
 * Letter case does not matter.
 *
 * @param allowed the only values that it takes, besides the preferred ones; none means any
 * @param preferred the values that it is kept for where possible
 */
public record AttributeRule(String attribute, List<String> allowed, List<String> preferred) {

  public AttributeRule {
    if (attribute.isBlank()) {
      throw new IllegalArgumentException("A stand's limit needs the name of an attribute");
    }
    allowed = List.copyOf(allowed);
    preferred = List.copyOf(preferred);
  }

  /** Reads a list such as {@code EZY? TOM}, in which a question mark follows a preference. */
  public static AttributeRule parse(String attribute, String values) {
    List<String> allowed = new ArrayList<>();
    List<String> preferred = new ArrayList<>();
    for (String value : split(values)) {
      if (!value.endsWith("?")) {
        allowed.add(value);
      } else if (value.length() > 1) {
        preferred.add(value.substring(0, value.length() - 1).strip());
      } else {
        throw new IllegalArgumentException("A question mark must follow its value, as in EZY?");
      }
    }
    return new AttributeRule(attribute.strip(), allowed, preferred);
  }

  /** The items of a list: between its commas or semicolons, or if it has none, its spaces. */
  public static List<String> split(String list) {
    String spaced = list.replaceAll("[\\s\\h]+", " ");
    return Stream.of(spaced.split(spaced.matches(".*[,;].*") ? "[,;]" : " "))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The items as a list that {@link #split} takes apart again. */
  public static String join(List<String> items) {
    return items.stream().anyMatch(item -> item.contains(" "))
        ? String.join(", ", items) + (items.size() == 1 ? "," : "")
        : String.join(" ", items);
  }

  /** The values as {@link #parse} reads them. */
  public String text() {
    return join(
        Stream.concat(allowed.stream(), preferred.stream().map(value -> value + "?")).toList());
  }

  /** A flight that has no value for the attribute is not held to the limit. */
  public boolean allows(String value) {
    return allowed.isEmpty() || value.isBlank() || lists(allowed, value) || prefers(value);
  }

  public boolean prefers(String value) {
    return lists(preferred, value);
  }

  /**
   * A lone value of several words, such as "North Terminal", will have been split at its spaces.
   */
  private static boolean lists(List<String> values, String value) {
    String wanted = value.strip();
    return values.stream().anyMatch(wanted::equalsIgnoreCase)
        || wanted.contains(" ") && String.join(" ", values).equalsIgnoreCase(wanted);
  }
}
