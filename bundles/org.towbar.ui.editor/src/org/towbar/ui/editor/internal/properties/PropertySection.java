package org.towbar.ui.editor.internal.properties;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** A heading, and the rows for the selected nodes or for the selected edges. */
final class PropertySection<T> {
  private final Label heading;
  private final List<PropertyRow<T>> rows;

  PropertySection(
      Composite grid,
      List<Property<T>> properties,
      Predicate<Supplier<Edit>> perform,
      Runnable leave) {
    heading = new Label(grid, SWT.NONE);
    heading.setFont(Theme.heading(1));
    GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).indent(0, 2).applyTo(heading);
    rows =
        properties.stream()
            .map(property -> new PropertyRow<>(grid, property, perform, leave))
            .toList();
  }

  /** Tells whether rows came or went. */
  boolean show(List<T> elements, Supplier<String> title) {
    heading.setText(elements.isEmpty() ? "" : Dialogs.literal(title.get()));
    boolean changed = Visibility.set(heading, !elements.isEmpty());
    for (PropertyRow<T> row : rows) {
      changed |= row.show(elements);
    }
    return changed;
  }

  void commitTyping() {
    rows.forEach(PropertyRow::commitTyping);
  }

  boolean focusName() {
    return rows.get(0).focus();
  }
}
