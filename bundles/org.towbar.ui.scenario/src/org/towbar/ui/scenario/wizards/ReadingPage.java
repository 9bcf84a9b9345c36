package org.towbar.ui.scenario.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.JobProgress;
import org.towbar.ui.workspace.Jobs;

/** A wizard page that reads in a job, of which only the latest counts. */
abstract class ReadingPage extends WizardPage {
  private final Jobs jobs;
  private Optional<JobProgress> reading = Optional.empty();

  ReadingPage(String title, String description, Jobs jobs) {
    super(title, title, null);
    this.jobs = jobs;
    setDescription(description);
    setPageComplete(false);
  }

  /** Fills the page. */
  abstract void create(Composite page);

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    setControl(page);
    page.addListener(SWT.Dispose, event -> reading.ifPresent(JobProgress::cancel));
    create(page);
  }

  /** The page is incomplete until {@code done} says otherwise. A failure is shown at its head. */
  final <T> void read(Jobs.Work<T> work, Consumer<T> done) {
    stopReading();
    setErrorMessage(null);
    setMessage("Reading...");
    reading =
        Optional.of(
            jobs.startQuietly(
                "Reading",
                work,
                result -> {
                  setMessage(null);
                  done.accept(result);
                },
                failure -> setErrorMessage(Dialogs.describe(failure))));
  }

  /** The job that was started last. */
  final Optional<JobProgress> job() {
    return reading;
  }

  /** Drops the reading that is under way, and leaves the page incomplete. */
  final void stopReading() {
    reading.ifPresent(JobProgress::cancel);
    setPageComplete(false);
  }

  /** Adds a row of three: a label, a field for a path, and a button that browses for one. */
  final Text fileRow(Composite page, Consumer<Path> chosen, String... filters) {
    new Label(page, SWT.NONE).setText("File");
    Text field = new Text(page, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(field);
    Runnable take =
        () -> {
          if (!field.isDisposed() && !field.getText().isBlank()) {
            try {
              chosen.accept(Path.of(field.getText().strip()));
            } catch (InvalidPathException e) {
              setErrorMessage(Dialogs.describe(e));
            }
          }
        };
    field.addListener(
        SWT.Modify,
        event -> {
          stopReading();
          // Each key puts it off again, so that half a path is not read.
          event.display.timerExec(300, take);
        });
    field
        .getDisplay()
        .asyncExec(
            () -> {
              if (!field.isDisposed()) {
                field.setFocus();
              }
            });
    Button browse = new Button(page, SWT.PUSH);
    browse.setText("Browse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Dialogs.openFile(getTitle(), filters)
                .ifPresent(file -> field.setText(file.toString())));
    return field;
  }

  static void open(Wizard wizard) {
    WizardDialog dialog = new WizardDialog(Dialogs.shell(), wizard);
    Rectangle screen = Dialogs.shell().getMonitor().getClientArea();
    dialog.setHelpAvailable(false);
    dialog.create();
    int width = Math.min(1120, screen.width - 40);
    int height = Math.min(820, screen.height - 60);
    dialog
        .getShell()
        .setBounds(
            screen.x + (screen.width - width) / 2,
            screen.y + (screen.height - height) / 2,
            width,
            height);
    dialog.open();
  }
}
