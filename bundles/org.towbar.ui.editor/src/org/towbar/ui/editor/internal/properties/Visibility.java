package org.towbar.ui.editor.internal.properties;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Shows and hides the controls of a grid. */
final class Visibility {
  private Visibility() {}

  /** Tells whether anything changed, so that the grid needs laying out again. */
  static boolean set(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude != shown) {
      return false;
    }
    data.exclude = !shown;
    control.setVisible(shown);
    return true;
  }
}
