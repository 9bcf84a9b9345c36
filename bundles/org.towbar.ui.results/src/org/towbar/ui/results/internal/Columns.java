package org.towbar.ui.results.internal;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.towbar.model.Clock;
import org.towbar.model.Figures;
import org.towbar.ui.widgets.Column;

/** Kinds of table column that several views use. */
public final class Columns {
  private Columns() {}

  /** A duration in seconds, worded as in sentences and reports. */
  public static <T> Column<T> seconds(String title, ToLongFunction<T> ms) {
    return Column.number(title, 60, ms::applyAsLong, row -> Figures.seconds(ms.applyAsLong(row)));
  }

  /** A change in seconds, with its sign. */
  public static <T> Column<T> change(String title, ToLongFunction<T> ms) {
    return Column.number(
        title, 60, ms::applyAsLong, row -> Figures.signedSeconds(ms.applyAsLong(row)));
  }

  public static <T> Column<T> whole(String title, ToDoubleFunction<T> value) {
    return Column.number(title, 60, value, row -> Figures.whole(value.applyAsDouble(row)));
  }

  /** A time with its day. */
  public static <T> Column<T> moment(String title, ToLongFunction<T> ms) {
    return Column.<T>text(title, 150, row -> Clock.format(ms.applyAsLong(row)))
        .sortedBy(Comparator.comparingLong(ms));
  }

  /** A time of day, for beside a {@link #moment}. */
  public static <T> Column<T> time(String title, ToLongFunction<T> ms) {
    return Column.<T>text(title, 76, row -> Clock.timeOfDay(ms.applyAsLong(row)))
        .sortedBy(Comparator.comparingLong(ms));
  }

  /** An empty last column. GTK stretches the last one, which would carry figures far away. */
  public static <T> Column<T> filler() {
    return Column.text("", 1, row -> "");
  }
}
