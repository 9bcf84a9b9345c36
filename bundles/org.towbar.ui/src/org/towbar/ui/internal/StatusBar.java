package org.towbar.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.StatusLine;

/** The bottom line of the window: the running job, or else a message, and the fixed fields. */
public final class StatusBar {
  private final Map<StatusLine.Slot, Label> labels = new EnumMap<>(StatusLine.Slot.class);

  @PostConstruct
  void create(Composite parent, StatusLine status, Jobs jobs, Parts parts, LiveSolving live) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).spacing(24, 0).applyTo(bar);
    Composite left = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, SWT.DEFAULT).applyTo(left);
    StackLayout stack = new StackLayout();
    left.setLayout(stack);
    Composite idle = new Composite(left, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(idle);
    JobStrip strip = new JobStrip(left, jobs);
    for (StatusLine.Slot slot : StatusLine.Slot.values()) {
      boolean message = slot == StatusLine.Slot.MESSAGE;
      Label label = new Label(message ? idle : bar, SWT.NONE);
      label.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, message, true));
      labels.put(slot, label);
    }
    Theme.tint(labels.get(StatusLine.Slot.POSITION), Theme.Tone.MUTED);
    Label delay = labels.get(StatusLine.Slot.DELAY);
    delay.setFont(Theme.heading(1));
    delay.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    delay.setToolTipText(
        "In brackets, the change from the plan before. Click for this run's results.");
    delay.addListener(
        SWT.MouseUp,
        event -> {
          live.makeCurrent();
          parts.showResults();
        });
    status.changed().follow(bar, () -> show(status, bar));
    jobs.changed()
        .follow(
            bar,
            () -> {
              stack.topControl = jobs.shown().isEmpty() ? idle : strip;
              left.layout();
            });
  }

  private void show(StatusLine status, Composite bar) {
    labels.forEach(
        (slot, label) -> {
          String text = Dialogs.literal(status.text(slot).replace('\n', ' '));
          if (!text.equals(label.getText())) {
            label.setText(text);
            if (slot == StatusLine.Slot.MESSAGE) {
              label.setToolTipText(text);
            }
          }
        });
    bar.layout();
  }
}
