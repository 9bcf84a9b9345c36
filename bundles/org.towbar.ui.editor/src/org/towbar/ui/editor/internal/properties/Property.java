package org.towbar.ui.editor.internal.properties;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.towbar.ui.editor.internal.commands.Edit;

/**
 * Something that can be set on a node or an edge. Values are text, as the planner sees them.
 *
 * @param applies whether an element has this property
 * @param choices the values to choose from, for a {@link Style#CHOICE}
 * @param blank what an empty value means for an element
 * @param edit the edit that sets a value on elements; it throws {@link IllegalArgumentException},
 *     with a sentence for the user, for a value that makes no sense
 */
record Property<T>(
    String label,
    String tooltip,
    Style style,
    Predicate<T> applies,
    Function<T, String> value,
    Function<List<T>, List<String>> choices,
    Function<T, String> blank,
    BiFunction<List<T>, String, Edit> edit) {
  /** The control that shows it. A check box's value is {@code true} or {@code false}. */
  enum Style {
    TEXT,
    CHECK,
    CHOICE
  }

  static <T> Property<T> text(
      String label,
      String tooltip,
      Function<T, String> value,
      BiFunction<List<T>, String, Edit> edit) {
    return new Property<>(
        label, tooltip, Style.TEXT, any -> true, value, all -> List.of(), any -> "", edit);
  }

  static <T> Property<T> check(
      String label, String tooltip, Predicate<T> value, BiFunction<List<T>, Boolean, Edit> edit) {
    return new Property<>(
        label,
        tooltip,
        Style.CHECK,
        any -> true,
        each -> Boolean.toString(value.test(each)),
        all -> List.of(),
        any -> "",
        (all, text) -> edit.apply(all, Boolean.parseBoolean(text)));
  }

  /** The same as a choice among values. */
  Property<T> from(Function<List<T>, List<String>> values) {
    return new Property<>(label, tooltip, Style.CHOICE, applies, value, values, blank, edit);
  }

  Property<T> onlyFor(Predicate<T> test) {
    return new Property<>(label, tooltip, style, test, value, choices, blank, edit);
  }

  Property<T> ifBlank(Function<T, String> meaning) {
    return new Property<>(label, tooltip, style, applies, value, choices, meaning, edit);
  }
}
