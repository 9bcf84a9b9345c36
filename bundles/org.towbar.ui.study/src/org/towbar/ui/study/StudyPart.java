package org.towbar.ui.study;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.towbar.io.AtomicFile;
import org.towbar.report.Handover;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.StatusLine;

/** Shows the finished studies, one at a time, and exports them. */
public final class StudyPart {
  static final String ID = "org.towbar.ui.study.results";

  private final StudyHistory history;
  private final Scenarios scenarios;
  private final SharedSelection selection;
  private final Parts parts;
  private final EmptyState state;
  private final Combo choice;
  private final Label stale;
  private final Button keep;
  private final Button replay;
  private final Composite body;

  @Inject
  public StudyPart(
      Composite parent,
      StudyHistory history,
      Scenarios scenarios,
      SharedSelection selection,
      Parts parts,
      Jobs jobs,
      Keeper keeper,
      StatusLine status) {
    this.history = history;
    this.scenarios = scenarios;
    this.selection = selection;
    this.parts = parts;
    state = new EmptyState(parent, parts::execute);
    Composite content = state.content();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    Composite bar = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).margins(8, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    choice = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(480, SWT.DEFAULT).applyTo(choice);
    stale = Theme.tint(new Label(bar, SWT.NONE), Theme.Tone.WARNING);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(stale);
    body = new Composite(content, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);

    button(bar, "New study...", () -> parts.execute(StudyHandler.COMMAND));
    keep =
        button(
            bar,
            "Stop keeping",
            () -> chosen().ifPresent(study -> keeper.toggle(study, this::markIfStale)));
    keep.setToolTipText(
        "A kept study is saved beside its scenario, and comes back when that is opened");
    replay =
        button(
            bar,
            "Replay...",
            () ->
                chosen()
                    .ifPresent(
                        study ->
                            export(
                                study.result(),
                                "." + Handover.REPLAY.extension(),
                                "*.html",
                                jobs,
                                status)));
    replay.setToolTipText("Write one page that plays the scenarios side by side");
    button(
            bar,
            "Export...",
            () ->
                chosen()
                    .ifPresent(
                        study ->
                            export(study.result(), ".html", "*.html;*.csv;*.json", jobs, status)))
        .setToolTipText("Write the report, or the table as CSV or JSON");
    choice.addListener(SWT.Selection, event -> showChosen());
    history.changed().follow(state, this::showNewest);
    scenarios.changed().listen(state, this::markIfStale);
  }

  @Focus
  public void focus() {
    state.setFocus();
  }

  private static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private Optional<FinishedStudy> chosen() {
    return history.newestFirst().stream().skip(Math.max(0, choice.getSelectionIndex())).findFirst();
  }

  private void showNewest() {
    if (history.newestFirst().isEmpty()) {
      state.showNotice(
          "No study yet. <a href=\""
              + StudyHandler.COMMAND
              + "\">Start one</a> to see which option is best,"
              + " how much traffic fits, or what closing a taxiway costs.");
      return;
    }
    choice.setItems(
        history.newestFirst().stream().map(FinishedStudy::label).toArray(String[]::new));
    choice.select(0);
    showChosen();
    state.showContent();
  }

  private void showChosen() {
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    chosen()
        .ifPresent(
            study ->
                new ResultPanel(
                    body, study.result(), selection::set, picked -> reveal(study, picked)));
    body.layout();
    markIfStale();
  }

  private void reveal(FinishedStudy study, Selection picked) {
    if (!picked.edges().isEmpty()) {
      scenarios.activate(study.sources().get(0).open());
      parts.showLayout();
    }
    selection.reveal(picked);
  }

  private void markIfStale() {
    if (keep.isDisposed()) {
      return;
    }
    stale.setText(
        chosen()
            .flatMap(study -> study.outgrownBy(scenarios))
            .map(title -> Dialogs.literal("Stale: " + title + " has changed since."))
            .orElse(""));
    keep.setText(chosen().flatMap(FinishedStudy::keptIn).isPresent() ? "Stop keeping" : "Keep");
    keep.requestLayout();
    replay.setEnabled(
        chosen().filter(study -> !study.result().exhibits().plans().isEmpty()).isPresent());
  }

  private static void export(
      StudyResult result, String ending, String filter, Jobs jobs, StatusLine status) {
    Dialogs.saveFile(
            "Export study",
            result.scenario().name() + " " + result.kind() + ending,
            "Study",
            filter)
        .ifPresent(
            file ->
                jobs.start(
                    "Exporting the study",
                    task -> {
                      StudyFormat format =
                          ending.equals(".html") ? StudyFormat.of(file) : StudyFormat.REPLAY;
                      AtomicFile.write(file, out -> format.write(result, out));
                      return file;
                    },
                    written -> status.say("Wrote " + written)));
  }
}
