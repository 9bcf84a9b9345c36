package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Plan;
import org.towbar.plugins.Services;
import org.towbar.ui.views.ResultView;
import org.towbar.ui.views.ViewSite;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** Hosts a {@link ResultView}, ours or a plug-in's, and takes the blow if it throws. */
public final class PluginViewPart implements ViewSite {
  static final String VIEW = "view";

  private final ResultView view;
  private final Runs runs;
  private final Parts parts;
  private final SharedSelection selection;
  private final EmptyState frame;
  private boolean failed;

  @Inject
  PluginViewPart(Composite parent, MPart part, Runs runs, SharedSelection selection, Parts parts) {
    this.parts = parts;
    this.runs = runs;
    this.selection = selection;
    view = (ResultView) part.getTransientData().get(VIEW);
    frame = new EmptyState(parent, link -> {});
    guarded(() -> view.create(frame.content(), this)).run();
  }

  static String titleOf(ResultView view) {
    try {
      return view.title().strip();
    } catch (RuntimeException | LinkageError e) {
      ILog.of(PluginViewPart.class)
          .error("A view of " + Services.providerOf(view) + " has no title", e);
      return Services.providerOf(view);
    }
  }

  static String iconOf(ResultView view) {
    try {
      return view.iconUri().strip();
    } catch (RuntimeException | LinkageError e) {
      ILog.of(PluginViewPart.class)
          .warn("A view of " + Services.providerOf(view) + " has no icon", e);
      return "";
    }
  }

  /** The plug-in whose view's code was running when something was thrown, if any was. */
  static Optional<String> culprit(Throwable failure) {
    for (ResultView view : Services.all(ResultView.class)) {
      String prefix = view.getClass().getPackageName() + ".";
      if (Arrays.stream(failure.getStackTrace())
          .anyMatch(call -> call.getClassName().startsWith(prefix))) {
        return Optional.of(Services.providerOf(view));
      }
    }
    return Optional.empty();
  }

  private Runnable guarded(Runnable action) {
    return () -> {
      try {
        if (!failed) {
          action.run();
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        failed = true;
        String message = "Plug-in " + Services.providerOf(view) + " failed: " + e;
        ILog.of(PluginViewPart.class).warn(message, e);
        frame.showNotice(
            Dialogs.literal(message.replace('<', '‹')) + "\nYour work is not affected.");
      }
    };
  }

  @Focus
  void focus() {
    frame.setFocus();
  }

  @Override
  public Optional<Plan> plan() {
    return runs.current().map(Run::plan);
  }

  @Override
  public void onPlanChanged(Runnable listener) {
    runs.currentChanged().follow(frame, guarded(listener));
  }

  @Override
  public Set<String> selectedFlights() {
    return selection.get().flights();
  }

  @Override
  public void selectFlights(Collection<String> ids) {
    selection.set(Selection.ofFlights(ids));
  }

  @Override
  public void onSelectionChanged(Runnable listener) {
    selection.changed().follow(frame, guarded(listener));
  }

  @Override
  public boolean isDark() {
    return Theme.isDark();
  }

  @Override
  public void onThemeChanged(Runnable listener) {
    Theme.changed().follow(frame, guarded(listener));
  }

  @Override
  public boolean isStale() {
    return runs.current().filter(Run::isStale).isPresent();
  }

  @Override
  public void onStaleChanged(Runnable listener) {
    runs.changed().follow(frame, guarded(listener));
  }

  @Override
  public void solve() {
    parts.execute("org.towbar.ui.solve");
  }
}
