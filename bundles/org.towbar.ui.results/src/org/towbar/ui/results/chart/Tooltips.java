package org.towbar.ui.results.chart;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.towbar.ui.widgets.Dialogs;

/** Tooltips for controls that paint themselves. */
public final class Tooltips {
  private Tooltips() {}

  /** Keeps a control's tooltip on whatever is under the mouse. */
  public static void follow(Control control, Function<Event, Optional<String>> tip) {
    control.addListener(
        SWT.MouseMove,
        event -> {
          String text = Dialogs.literal(tip.apply(event).orElse(""));
          if (!text.equals(Objects.toString(control.getToolTipText(), ""))) {
            control.setToolTipText(text.isEmpty() ? null : text);
          }
        });
  }
}
