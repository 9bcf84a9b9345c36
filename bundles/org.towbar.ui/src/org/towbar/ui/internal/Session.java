package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.towbar.plugins.Plugins;
import org.towbar.sample.Sample;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.files.Recovery;
import org.towbar.ui.files.Saving;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Typing;
import org.towbar.ui.workspace.Scenarios;

/** The life of the open window: what it shows first, and what it asks before it closes. */
public final class Session {
  /** By then the first map is drawn, and the planner has hardly begun. */
  private static final int SETTLED_MS = 1500;

  private final IEclipseContext context;
  private final Arrangements arrangements;
  private final Scenarios scenarios;
  private final FileOpening opening;
  private final Preferences preferences;

  @Inject
  Session(
      MApplication application,
      Arrangements arrangements,
      Scenarios scenarios,
      FileOpening opening,
      Preferences preferences) {
    context = application.getContext();
    this.arrangements = arrangements;
    this.scenarios = scenarios;
    this.opening = opening;
    this.preferences = preferences;
  }

  void start() {
    Shell shell = (Shell) arrangements.window().getWidget();
    Image[] icons = {Icons.get("towbar")};
    shell.setImages(icons);
    Window.setDefaultImages(icons);
    arrangements.window().getContext().set(IWindowCloseHandler.class, window -> mayQuit());
    Lifecycle.provide(context, MapTabs.class);
    Lifecycle.provide(context, CommandStates.class);
    shell.getDisplay().addFilter(SWT.MouseDoubleClick, this::maximiseFromTab);
    shell.getDisplay().addListener(SWT.Close, this::quitForDesktop);
    acceptDroppedFiles(shell);
    preferences.recentFiles().stream().findFirst().ifPresent(Dialogs::startBeside);
    arrangements.showLayout();
    context.get(ViewPlaces.class).tidySoon();
    shell
        .getDisplay()
        .timerExec(
            SETTLED_MS,
            () -> {
              if (!shell.isDisposed()) {
                arrangements.prepareResults();
              }
            });
    context.get(Recovery.class).offer(this::showFirstContent);
  }

  private void showFirstContent() {
    boolean asked = context.get(DesktopRequests.class).openWith(opening::open);
    if (!asked && scenarios.all().isEmpty()) {
      opening.open(Sample.scenario());
    }
    if (!asked && !preferences.is("welcomed", false)) {
      showWelcome();
      preferences.set("welcomed", true);
    }
    context.get(MapTabs.class).update();
    List<String> problems = new ArrayList<>(Plugins.problems());
    problems.addAll(InstalledSolvers.problems());
    if (!problems.isEmpty()) {
      Dialogs.error(
          "Plug-ins", String.join("\n\n", problems) + "\n\nEverything else works as usual.");
    }
  }

  /** Shows the welcome under the map, where it hides nothing. With no map, it is there already. */
  public void showWelcome() {
    if (scenarios.all().isEmpty()) {
      arrangements.showLayout();
      return;
    }
    if (arrangements.find(WelcomePart.ID, MPart.class).isEmpty()) {
      MPart part = WelcomePart.model(arrangements.model(), WelcomePart.ID);
      part.setCloseable(true);
      arrangements.stack("data").getChildren().add(part);
    }
    arrangements.show(WelcomePart.ID);
  }

  /** Asks about each scenario's unsaved work, and if all is settled lets go of them. */
  public boolean mayQuit() {
    Typing.commit();
    if (!scenarios.all().stream().allMatch(context.get(Saving.class)::mayClose)) {
      return false;
    }
    context.get(WindowState.class).save();
    context.get(ViewPlaces.class).save();
    ((Shell) arrangements.window().getWidget()).setVisible(false);
    scenarios.all().forEach(scenarios::close);
    return true;
  }

  /** Answers Quit in the macOS menu or Dock, and the end of the user's session on Windows. */
  private void quitForDesktop(Event event) {
    event.doit = mayQuit();
    if (event.doit) {
      // The system may end the process as soon as this returns.
      context.get(Recovery.class).close();
      context.get(IWorkbench.class).close();
    }
  }

  private void maximiseFromTab(Event event) {
    if (event.widget instanceof CTabFolder folder
        && event.button == 1
        && event.y <= folder.getTabHeight()) {
      folder.getDisplay().asyncExec(arrangements::toggleMaximised);
    }
  }

  private void acceptDroppedFiles(Shell shell) {
    if (shell.getData(DND.DROP_TARGET_KEY) != null) {
      return;
    }
    DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          @NonNullByDefault({})
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          @NonNullByDefault({})
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] files) {
              Arrays.stream(files).map(Path::of).forEach(opening::open);
            }
          }
        });
  }
}
