package org.towbar.ui.widgets;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.eclipse.swt.SWT;
import org.towbar.model.Figures;

/**
 * A column of a {@link DataTable}.
 *
 * @param width in pixels; it grows if the title needs more
 * @param alignment {@code SWT.LEFT} or {@code SWT.RIGHT}
 */
public record Column<T>(
    String title, int width, int alignment, Function<T, String> text, Comparator<T> order) {

  /** Text, sorted so that A9 comes before A10. */
  public static <T> Column<T> text(String title, int width, Function<T, String> text) {
    return new Column<>(
        title, width, SWT.LEFT, text, Comparator.comparing(text, Column::naturally));
  }

  /** A figure, set to the right and sorted by its value. */
  public static <T> Column<T> number(
      String title, int width, ToDoubleFunction<T> value, Function<T, String> text) {
    return new Column<>(title, width, SWT.RIGHT, text, Comparator.comparingDouble(value));
  }

  /** A duration in milliseconds, shown in whole seconds. */
  public static <T> Column<T> seconds(String title, int width, ToLongFunction<T> ms) {
    return number(
        title, width, ms::applyAsLong, row -> Figures.whole(ms.applyAsLong(row) / 1000.0));
  }

  public Column<T> sortedBy(Comparator<T> value) {
    return new Column<>(title, width, alignment, text, value);
  }

  /** Compares without regard to case, and runs of digits by their value. */
  public static int naturally(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int digitsA = digitsAt(a, i);
      int digitsB = digitsAt(b, j);
      boolean numbers = digitsA > 0 && digitsB > 0;
      int order =
          numbers
              ? Long.compare(
                  Long.parseLong(a, i, i + digitsA, 10), Long.parseLong(b, j, j + digitsB, 10))
              : Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(j));
      if (order != 0) {
        return order;
      }
      i += numbers ? digitsA : 1;
      j += numbers ? digitsB : 1;
    }
    return (a.length() - i) - (b.length() - j);
  }

  /** Counts no more digits than a long can hold. */
  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length()
        && end - start < 18
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    return end - start;
  }
}
