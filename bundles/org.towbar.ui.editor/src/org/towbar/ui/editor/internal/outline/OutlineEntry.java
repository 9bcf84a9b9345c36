package org.towbar.ui.editor.internal.outline;

import java.util.List;
import java.util.stream.Stream;
import org.towbar.ui.workspace.Selection;

/**
 * A line of the outline.
 *
 * @param key what makes it the same line after an edit
 * @param name what a search matches, or empty
 * @param selection what a click on it selects
 */
record OutlineEntry(
    String key,
    String text,
    String name,
    String icon,
    Selection selection,
    List<OutlineEntry> children) {
  /** This entry and all below it. */
  Stream<OutlineEntry> andBelow() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(OutlineEntry::andBelow));
  }
}
