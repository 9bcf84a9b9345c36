package org.towbar.ui.editor.internal.properties;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.WingspanCode;

/** Turns the values of properties into text and back. */
final class PropertyTexts {
  private static final String ANY_CODE = "Any";

  private PropertyTexts() {}

  /** Empty for null. */
  static String number(@Nullable Double value) {
    return value == null
        ? ""
        : BigDecimal.valueOf(value)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }

  /** Null for empty text. A comma is a decimal comma, unless it plainly marks thousands. */
  static @Nullable Double optionalNumber(String text) {
    return text.isBlank() ? null : Double.valueOf(requiredNumber(text));
  }

  static double requiredNumber(String text) {
    String digits = text.strip();
    digits =
        digits.matches("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?")
            ? digits.replace(",", "")
            : digits.replace(',', '.');
    if (!digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
      throw new IllegalArgumentException("\"" + text.strip() + "\" is not a number");
    }
    return Double.parseDouble(digits);
  }

  static List<String> codes() {
    return Stream.concat(
            Stream.of(ANY_CODE), Arrays.stream(WingspanCode.values()).map(PropertyTexts::code))
        .toList();
  }

  static String code(@Nullable WingspanCode code) {
    return code == null ? ANY_CODE : code + ", under " + number(code.limitMetres()) + " m";
  }

  static @Nullable WingspanCode parseCode(String text) {
    return text.equals(ANY_CODE) ? null : WingspanCode.valueOf(text.substring(0, 1));
  }
}
