package org.towbar.ui.results.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;

/** A scrolling sheet of headings, named figures and sentences. */
public final class Facts {
  /** A line of the sheet, which knows how to make its widgets in a grid of two columns. */
  @FunctionalInterface
  public interface Line {
    void addTo(Composite sheet);
  }

  private final ScrolledComposite scroller;
  private final Composite sheet;

  public Facts(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.getVerticalBar().setIncrement(20);
    sheet = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(12, 12, 0, 8)
        .spacing(8, 2)
        .applyTo(sheet);
    scroller.setContent(sheet);
    scroller.addListener(SWT.Resize, event -> measure());
  }

  public Control control() {
    return scroller;
  }

  /** Lines that are already there keep their widgets, which are slow to make and to measure. */
  public void show(List<Line> lines) {
    for (Control control : sheet.getChildren()) {
      if (!lines.contains(control.getData())) {
        control.dispose();
      }
    }
    for (Line line : lines) {
      if (controlsOf(line).isEmpty()) {
        line.addTo(sheet);
        controlsOf(null).forEach(control -> control.setData(line));
      }
      controlsOf(line).forEach(control -> control.moveBelow(null));
    }
    measure();
    sheet.layout(false);
  }

  private List<Control> controlsOf(@Nullable Line line) {
    return Stream.of(sheet.getChildren()).filter(control -> control.getData() == line).toList();
  }

  private void measure() {
    scroller.setMinHeight(sheet.computeSize(scroller.getClientArea().width, SWT.DEFAULT, false).y);
  }

  public static Line heading(String text) {
    return sheet -> {
      Label label = across(sheet, text);
      label.setFont(Theme.heading(1));
      ((GridData) label.getLayoutData()).verticalIndent = 8;
    };
  }

  public static Line figure(String name, String value) {
    return sheet -> {
      Widgets.hint(sheet, Dialogs.literal(name));
      Label label = new Label(sheet, SWT.RIGHT);
      label.setText(Dialogs.literal(value));
      GridDataFactory.fillDefaults().applyTo(label);
    };
  }

  public static Line sentence(String text) {
    return sheet -> across(sheet, text);
  }

  public static Line warning(String text) {
    return sheet -> Theme.tint(across(sheet, text), Theme.Tone.WARNING);
  }

  /** A link that does something. Its text must not come from the user. */
  public static Line action(String text, Runnable action) {
    // Later, since the action may replace the link that is still handling its click.
    return sheet ->
        span(Widgets.link(sheet, target -> sheet.getDisplay().asyncExec(action)))
            .setText("<a href=\"action\">" + text + "</a>");
  }

  private static Label across(Composite sheet, String text) {
    Label label = span(Widgets.widen(new Label(sheet, SWT.WRAP)));
    label.setText(Dialogs.literal(text));
    return label;
  }

  private static <C extends Control> C span(C control) {
    ((GridData) control.getLayoutData()).horizontalSpan = 2;
    return control;
  }
}
