package org.towbar.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Text that is typed in a field but not yet applied. */
public final class Typing {
  private Typing() {}

  /** Has Tab select the text of the field that it reaches, which SWT leaves undone on GTK. */
  public static void selectOnTab(Display display) {
    display.addFilter(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            display.asyncExec(
                () -> {
                  if (display.getFocusControl() instanceof Text field
                      && (field.getStyle() & SWT.SINGLE) != 0) {
                    field.selectAll();
                  }
                });
          }
        });
  }

  /** Applies it. Keys, menus and tools leave the focus in the field, so it would not know. */
  public static void commit() {
    if (Display.getCurrent().getFocusControl() instanceof Text field) {
      field.notifyListeners(SWT.FocusOut, new Event());
    }
  }
}
