package org.towbar.ui.scenario.cells;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.widgets.Typing;

/** The row of buttons above a table, with a message beside them. It takes two cells of a grid. */
public final class TableTools {
  private final ToolBar tools;
  private final Label message;

  public TableTools(Composite parent) {
    tools = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    message = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(message);
  }

  /** Whatever is being typed is applied before the action runs. */
  public void add(String text, String icon, String tip, Runnable action) {
    if (tools.getItemCount() > 0) {
      // Without a gap, GTK sets each icon nearer to the word before it than to its own.
      new ToolItem(tools, SWT.SEPARATOR).setEnabled(false);
    }
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setText(text);
    item.setImage(Icons.get(icon));
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          Typing.commit();
          action.run();
        });
  }

  public void setEnabled(boolean enabled) {
    tools.setEnabled(enabled);
  }

  public void say(String text, Theme.Tone tone) {
    Theme.tint(message, tone).setText(Dialogs.literal(text));
    message.setToolTipText(message.getText());
  }
}
