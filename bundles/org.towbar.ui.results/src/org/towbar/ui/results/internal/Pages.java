package org.towbar.ui.results.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Pages inside one view, with a row of buttons that chooses among them. */
public final class Pages {
  private final ToolBar buttons;
  private final Label hint;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();

  public Pages(Composite parent) {
    Composite row = Widgets.row(parent, 2);
    buttons = Widgets.toolBar(row);
    hint = Widgets.hint(row, "");
    stack = Widgets.grow(new Composite(parent, SWT.NONE));
    stack.setLayout(layout);
  }

  /** Adds a page of panels side by side. The first page is the one shown. */
  public SashForm add(String title, String explanation) {
    SashForm page = new SashForm(stack, SWT.HORIZONTAL);
    ToolItem button = new ToolItem(buttons, SWT.RADIO);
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
