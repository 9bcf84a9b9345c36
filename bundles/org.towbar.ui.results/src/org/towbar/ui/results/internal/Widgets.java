package org.towbar.ui.results.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;

/** The few arrangements of widgets that the views share. */
public final class Widgets {
  private Widgets() {}

  /** Lets a control take all the room that its column has to spare. */
  public static <C extends Control> C grow(C control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(control);
    return control;
  }

  /** Lets a control take the spare width, and wrap its text within it. */
  public static <C extends Control> C widen(C control) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(10, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  public static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  /** A row across its column, for so many controls. */
  public static Composite row(Composite parent, int controls) {
    Composite row = widen(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(controls).margins(8, 3).spacing(8, 0).applyTo(row);
    return row;
  }

  /** A bold line above a table. */
  public static void caption(Composite parent, String text) {
    Label label = new Label(row(parent, 1), SWT.NONE);
    label.setFont(Theme.heading(1));
    label.setText(text);
  }

  /** A line of muted text that takes the spare width. */
  public static Label hint(Composite parent, String text) {
    Label label = widen(Theme.tint(new Label(parent, SWT.NONE), Theme.Tone.MUTED));
    label.setText(text);
    return label;
  }

  /** Text with links, whose targets go to the action. */
  public static Link link(Composite parent, Consumer<String> action) {
    Link link = widen(new Link(parent, SWT.WRAP));
    Theme.changed().follow(link, () -> link.setLinkForeground(Theme.color(Theme.Tone.ACCENT)));
    link.addListener(SWT.Selection, event -> action.accept(event.text));
    return link;
  }

  /** A button with an icon, and with a text unless that is empty. */
  public static ToolItem tool(ToolBar bar, Image icon, String text, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(icon);
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public static ToolBar toolBar(Composite parent) {
    return new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
  }

  public static void zoomTools(ToolBar bar, Runnable in, Runnable out, Runnable fit) {
    tool(bar, icon("zoom-in"), "", "Zoom in", in);
    tool(bar, icon("zoom-out"), "", "Zoom out", out);
    tool(bar, icon("fit"), "", "Fit to the view", fit);
  }

  public static Image icon(String name) {
    return Icons.get(Widgets.class, name);
  }

  /** Shows a control, or hides it and gives its room to the others. */
  public static void reveal(Control control, boolean visible) {
    if (control.getVisible() != visible) {
      control.setVisible(visible);
      ((GridData) control.getLayoutData()).exclude = !visible;
      control.getParent().layout();
    }
  }
}
