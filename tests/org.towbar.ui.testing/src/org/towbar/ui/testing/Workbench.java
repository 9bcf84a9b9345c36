package org.towbar.ui.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.towbar.model.Scenario;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.files.Preferences;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.ComparisonRun;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/**
 * The running product. Register it with {@code @RegisterExtension}: each test then starts with no
 * scenario, no run and live solving off, and fails if it leaves a dialog open or an error logged.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private MApplication application;
  private Shell shell;

  /** Waits for the window, and changes nothing in it. */
  void attach() {
    System.setProperty(Dialogs.NATIVE_CHOOSER, "false");
    BundleContext osgi = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    application =
        osgi.getService(
                Ui.poll(
                    "the product to start",
                    () -> Optional.ofNullable(osgi.getServiceReference(IWorkbench.class))))
            .getApplication();
    MWindow window = application.getChildren().get(0);
    shell = (Shell) Ui.poll("the window", () -> Optional.ofNullable(window.getWidget()));
    Ui.until("its first content", () -> !maps().getChildren().isEmpty() || !dialogs().isEmpty());
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    attach();
    Ui.until("the start to end", () -> service(Jobs.class).isIdle() || !dialogs().isEmpty());
    reset();
    setLive(false);
    Platform.addLogListener(log);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<String> left =
        Ui.get(
            () ->
                dialogs().stream()
                    .map(open -> open.getText() + ": " + new Page(open).text())
                    .toList());
    reset();
    Platform.removeLogListener(log);
    if (!errors.isEmpty()) {
      IStatus first = errors.get(0);
      errors.clear();
      throw new AssertionError("Logged: " + first.getMessage(), first.getException());
    }
    assertEquals(List.of(), left, "Dialogs left open");
  }

  private void reset() {
    while (!Ui.get(this::dialogs).isEmpty()) {
      Ui.act(() -> dialogs().stream().reduce((outer, inner) -> inner).ifPresent(Shell::close));
    }
    Ui.act(service(Jobs.class)::cancelAll);
    awaitJobs();
    Ui.act(
        () -> {
          service(Parts.class).showLayout();
          service(Scenarios.class).all().forEach(service(Scenarios.class)::close);
          service(Runs.class).remove(service(Runs.class).all());
          service(SharedSelection.class).set(Selection.NONE);
        });
  }

  /** Forgets the errors logged so far, in a test that provokes them. */
  public void forgiveErrors() {
    errors.clear();
  }

  /** One of the shared services, such as {@link Runs}. Use it through {@link Ui}. */
  public <T> T service(Class<T> type) {
    return application.getContext().get(type);
  }

  public Page window() {
    return new Page(shell);
  }

  /** Opens a scenario that has no file. */
  public OpenScenario open(Scenario scenario) {
    return Ui.get(() -> service(FileOpening.class).open(scenario));
  }

  /** Opens a file through the File menu, and waits for the job. */
  public void open(Path file) {
    menu("File", "Open");
    chooseFile(file);
    awaitJobs();
  }

  public void saveAs(Path file) {
    menu("File", "Save As");
    chooseFile(file);
    Ui.until("the save", () -> active().file().equals(Optional.of(file)));
  }

  /** Answers the file chooser that a command has opened. */
  public void chooseFile(Path file) {
    Page chooser =
        Ui.await(
            "a file chooser",
            () ->
                dialogs().stream()
                    .map(Page::new)
                    .filter(page -> page.text().startsWith("File:\n"))
                    .reduce((outer, inner) -> inner));
    chooser.type("File", file.toString());
    chooser.click("OK");
    chooser.awaitClosed();
  }

  public OpenScenario active() {
    return Ui.await("an open scenario", service(Scenarios.class)::active);
  }

  /** The active scenario's present value. */
  public Scenario scenario() {
    return Ui.get(active()::scenario);
  }

  /** Solves through the Run menu, and gives the run. */
  public Run solve() {
    menu("Run", "Solve");
    awaitJobs();
    return Ui.get(() -> service(Runs.class).current().orElseThrow());
  }

  /** Compares through the Run menu, and gives the result. */
  public ComparisonRun compare() {
    menu("Run", "Compare");
    awaitJobs();
    return Ui.get(() -> service(Runs.class).comparison().orElseThrow());
  }

  public void setLive(boolean on) {
    if (Ui.get(() -> service(Preferences.class).is("live", true)) != on) {
      menu("Run", "Solve After Each Edit");
    }
  }

  public void awaitJobs() {
    Ui.until("the jobs to end", service(Jobs.class)::isIdle);
  }

  /** Picks a menu item by the starts of its path's labels, such as "Edit", "Undo". */
  public void menu(String... path) {
    Menus.pick(shell, path);
  }

  /** Shows the view with this tab, in whichever arrangement it is. */
  public Page view(String label) {
    MPart part =
        Ui.await(
            "a view " + label,
            () ->
                service(EModelService.class).findElements(application, null, MPart.class).stream()
                    .filter(each -> label.equals(each.getLabel()))
                    .findFirst());
    Ui.act(() -> service(Parts.class).show(part.getElementId()));
    Composite root =
        (Composite) Ui.await("the view's widgets", () -> Optional.ofNullable(part.getWidget()));
    awaitPaint();
    return new Page(root);
  }

  /** A view that was hidden may put off catching up until the window is next painted. */
  private void awaitPaint() {
    AtomicBoolean painted = new AtomicBoolean();
    Listener watcher = event -> painted.set(true);
    Ui.act(
        () -> {
          shell.getDisplay().addFilter(SWT.Paint, watcher);
          Point size = shell.getSize();
          shell.redraw(0, 0, size.x, size.y, true);
        });
    Ui.until("a repaint", painted::get);
    Ui.act(() -> shell.getDisplay().removeFilter(SWT.Paint, watcher));
  }

  /** Shows the active scenario's map. */
  public Page map() {
    Ui.act(service(Parts.class)::showLayout);
    return new Page(
        (Composite)
            Ui.await(
                "the map", () -> Optional.ofNullable(maps().getSelectedElement().getWidget())));
  }

  /** The tabs over the map, as they read: a dirty one starts with a star. */
  public List<String> mapTabs() {
    return Ui.get(
        () ->
            Arrays.stream(((CTabFolder) maps().getWidget()).getItems())
                .map(CTabItem::getText)
                .toList());
  }

  private MPartStack maps() {
    return (MPartStack) service(EModelService.class).find("org.towbar.ui.stack.maps", application);
  }

  /** Waits for a dialog with this title. */
  public Page dialog(String title) {
    return new Page(
        Ui.await(
            "a dialog " + title,
            () -> dialogs().stream().filter(open -> open.getText().equals(title)).findFirst()));
  }

  private List<Shell> dialogs() {
    return Arrays.stream(shell.getDisplay().getShells())
        .filter(other -> other != shell && other.isVisible() && (other.getStyle() & SWT.TITLE) != 0)
        .toList();
  }
}
