package org.towbar.ui.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.towbar.model.Figures;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/** The newest job's progress, its own words, and the button that cancels it. */
final class JobStrip extends Composite {
  private static final int STEPS = 1000;
  private static final int REFRESH_MS = 100;

  private final Jobs jobs;
  private final ProgressBar bar;
  private final Button cancel;
  private final Label text;
  private final Runnable refresh = this::refresh;

  JobStrip(Composite parent, Jobs jobs) {
    super(parent, SWT.NONE);
    this.jobs = jobs;
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(this);
    bar = new ProgressBar(this, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults().grab(false, true).hint(160, SWT.DEFAULT).applyTo(bar);
    cancel = new Button(this, SWT.PUSH);
    cancel.setText("Cancel");
    cancel.setImage(Icons.get("stop"));
    cancel.addListener(SWT.Selection, event -> newest().ifPresent(JobProgress::cancel));
    text = Theme.tint(new Label(this, SWT.NONE), Theme.Tone.ACCENT);
    text.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
    jobs.changed().follow(this, refresh);
  }

  private Optional<JobProgress> newest() {
    return jobs.shown().stream().reduce((older, newer) -> newer);
  }

  private void refresh() {
    if (!isDisposed()) {
      newest().ifPresent(this::show);
    }
  }

  private void show(JobProgress task) {
    int others = jobs.shown().size() - 1;
    String detail = task.isCancelled() ? "stopping" : task.message();
    text.setText(
        Dialogs.literal(task.title() + (detail.isEmpty() ? "" : ": " + detail))
            + (others > 0 ? " (and " + Figures.count(others, "other job") + ")" : ""));
    // Work that cannot say how far it is still shows that it is alive.
    bar.setSelection(
        Double.isNaN(task.fraction())
            ? (bar.getSelection() + 40) % STEPS
            : (int) (task.fraction() * STEPS));
    cancel.setEnabled(!task.isCancelled());
    getDisplay().timerExec(REFRESH_MS, refresh);
  }
}
