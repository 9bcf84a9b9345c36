package org.towbar.ui.scenario.cells;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A column whose cells can be typed in.
 *
 * @param index its place among the table's columns
 * @param read gives the text that editing starts with
 * @param hint says what may be typed
 * @param write throws an {@link IllegalArgumentException}, fit for the user, if the text is bad
 * @param isUnique whether no two rows may have the same text, so that one is edited at a time
 */
public record EditableColumn<T>(
    int index,
    Function<T, String> read,
    Supplier<String> hint,
    BiConsumer<List<T>, String> write,
    Predicate<T> appliesTo,
    boolean isUnique) {

  /** A column that every row has, and in which rows may agree. */
  public static <T> EditableColumn<T> of(
      int index,
      Function<T, String> read,
      Supplier<String> hint,
      BiConsumer<List<T>, String> write) {
    return new EditableColumn<>(index, read, hint, write, row -> true, false);
  }
}
