package org.towbar.ui.results.internal;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.towbar.ui.widgets.WhenShown;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Selection;

/** A view of the current run and the shared selection, which does no work while it is hidden. */
public abstract class RunPart {
  protected final Workspace workspace;
  private final Pane pane;
  private @Nullable Run shown;
  private @Nullable Selection selected;
  private boolean revealWanted;

  protected RunPart(Composite parent, Workspace workspace) {
    this.workspace = workspace;
    pane = new Pane(parent, workspace.parts()::execute, "Solve", "org.towbar.ui.solve");
  }

  /** Fills the view. A call to {@link #select} follows. */
  protected abstract void show(Run run);

  protected void select(Run run, Selection selection) {
    // Not every view marks the selection itself.
  }

  protected void reveal(Run run, Selection selection) {
    // Only maps have a place to go to.
  }

  /** What to say in place of the content when the run gives this view nothing to show. */
  protected Optional<String> notice(Run run) {
    return run.plan().flights().isEmpty()
        ? Optional.of(
            run.plan().unrouted().isEmpty()
                ? "This plan has no flights. Add or generate some under"
                    + " <a href=\"org.towbar.ui.showLayout\">Layout</a>, then solve again."
                : "No flight has a route. The Warnings view gives the reasons.")
        : Optional.empty();
  }

  /** The parent of the view's widgets, laid out as one column. */
  protected final Composite content() {
    return pane.content();
  }

  protected final Optional<Run> shown() {
    return Optional.<Run>ofNullable(shown);
  }

  @PostConstruct
  final void follow() {
    WhenShown update = new WhenShown(pane, this::update);
    workspace.selection().changed().listen(pane, update);
    workspace
        .selection()
        .revealed()
        .listen(
            pane,
            () -> {
              revealWanted = true;
              update.run();
            });
    workspace.runs().changed().follow(pane, update);
  }

  @Focus
  public void focus() {
    pane.setFocus();
  }

  private void update() {
    Run run = workspace.runs().current().orElse(null);
    Optional<String> notice = run == null ? Optional.of(Pane.NO_RUN) : notice(run);
    if (run == null || notice.isPresent()) {
      shown = null;
      pane.showNotice(notice.orElseThrow());
      return;
    }
    pane.showContent(run.isStale());
    if (pane.getParent().isFocusControl()) {
      // The focus came while there was no content to take it.
      focus();
    }
    if (run != shown) {
      shown = run;
      selected = null;
      show(run);
    }
    Selection selection = workspace.selection().get();
    if (selection != selected) {
      selected = selection;
      select(run, selection);
    }
    if (revealWanted) {
      revealWanted = false;
      reveal(run, selection);
    }
  }
}
