package org.towbar.ui.results.internal;

import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Pages inside one view, with a row of buttons that chooses among them. */
public final class Pages {
  private final Composite buttons;
  private final Label hint;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();

  public Pages(Composite parent) {
    Composite row = Widgets.row(parent, 2);
    buttons = new Composite(row, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .spacing(12)
        .extendedMargins(0, 16, 3, 3)
        .wrap(false)
        .applyTo(buttons);
    hint = Widgets.hint(row, "");
    stack = Widgets.grow(new Composite(parent, SWT.NONE));
    stack.setLayout(layout);
  }

  /** Adds a page of panels side by side. The first page is the one shown. */
  public SashForm add(String title, String explanation) {
    SashForm page = new SashForm(stack, SWT.HORIZONTAL);
    Button button = new Button(buttons, SWT.RADIO);
    button.setText(title);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            show(page, explanation);
          }
        });
    if (layout.topControl == null) {
      button.setSelection(true);
      show(page, explanation);
    }
    return page;
  }

  private void show(Control page, String explanation) {
    hint.setText(explanation);
    layout.topControl = page;
    stack.layout();
  }
}
