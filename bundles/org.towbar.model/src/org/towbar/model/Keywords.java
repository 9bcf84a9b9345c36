package org.towbar.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** How enum constants are spelt in files and options: {@code AT_STAND} is {@code at-stand}. */
public final class Keywords {
  private Keywords() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> List<String> all(Class<E> type) {
    return EnumSet.allOf(type).stream().map(Keywords::of).toList();
  }

  /** The constant for a keyword in any letter case; the exception's message lists the choices. */
  public static <E extends Enum<E>> E parse(Class<E> type, String keyword) {
    for (E constant : EnumSet.allOf(type)) {
      if (of(constant).equalsIgnoreCase(keyword.strip())) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        "\"" + keyword + "\" is not one of " + String.join(", ", all(type)));
  }
}
