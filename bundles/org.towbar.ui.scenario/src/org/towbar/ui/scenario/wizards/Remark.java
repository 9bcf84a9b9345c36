package org.towbar.ui.scenario.wizards;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.towbar.io.BadInputException;
import org.towbar.io.Note;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Icons;

/**
 * A line in a wizard's list of what an import did or could not do.
 *
 * @param objectId the node or edge concerned, or empty
 */
record Remark(String kind, String icon, String text, String objectId) {
  static Remark of(Note note) {
    return note.kind() == Note.Kind.REPAIR
        ? new Remark("Repair", "info", note.message(), note.objectId())
        : new Remark("Warning", "warning", note.message(), note.objectId());
  }

  static Remark of(BadInputException badRow) {
    return new Remark("Left out", "error", "Line " + badRow.line() + ": " + badRow.reason(), "");
  }

  static DataTable<Remark> table(Composite parent) {
    DataTable<Remark> table =
        new DataTable<>(
            parent,
            List.of(
                Column.text("Kind", 110, Remark::kind), Column.text("What", 400, Remark::text)));
    table.decorateWith((remark, item) -> item.setImage(Icons.get(remark.icon())));
    return table;
  }
}
