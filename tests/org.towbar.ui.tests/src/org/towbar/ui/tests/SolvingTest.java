package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.towbar.model.Blocking;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.sample.Sample;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;
import org.towbar.ui.testing.Airports;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;

class SolvingTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private final List<ServiceRegistration<Solver>> registered = new ArrayList<>();

  private record Fake(String id, BiFunction<Problem, Progress, Solution> work) implements Solver {
    @Override
    public String label() {
      return "A test's solver";
    }

    @Override
    public Blocking blocking() {
      return Blocking.EDGES;
    }

    @Override
    public Solution solve(Problem problem, Progress progress) {
      return work.apply(problem, progress);
    }
  }

  @AfterEach
  void unregister() {
    registered.forEach(ServiceRegistration::unregister);
  }

  private void openWith(Fake solver) {
    registered.add(
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .registerService(Solver.class, solver, null));
    workbench.open(
        Airports.pier().withSettings(Settings.DEFAULTS.with(Settings.METHOD, solver.id())));
  }

  private List<Run> runs() {
    return Ui.get(workbench.service(Runs.class)::all);
  }

  @Test
  void anyInstalledSolverCanBePicked() {
    workbench.open(Airports.pier());
    workbench.menu("Run", "Solve With", "lp2");
    workbench.awaitJobs();
    assertEquals("lp2", runs().get(0).plan().method());
    assertEquals(Airports.pier(), workbench.scenario());
  }

  @Test
  void aRunIsStaleWhileTheScenarioDiffersFromItsSnapshot() {
    workbench.open(Airports.pier());
    Run run = workbench.solve();
    workbench.view("Flights").click("Add");
    assertTrue(Ui.get(run::isStale));
    workbench.window().awaitText("stale");
    workbench.menu("Edit", "Undo");
    assertFalse(Ui.get(run::isStale));
  }

  @Test
  void liveSolvingShowsTheChangeInDelayAndKeepsOneRun() {
    workbench.open(Airports.pier());
    workbench.setLive(true);
    workbench.awaitJobs();
    long beforeMs = runs().get(0).plan().totalDelayMs();
    assertTrue(beforeMs > 0);
    workbench.view("Flights").table().edit(1, "Time", "07:00");
    workbench.window().awaitText("total delay 0 s (−" + Figures.wholeSeconds(beforeMs) + ")");
    assertEquals(1, runs().size());
  }

  @Test
  void theStatusBarNamesItsRunAndAClickShowsIt() {
    workbench.open(Airports.pier());
    workbench.setLive(true);
    workbench.awaitJobs();
    assertEquals(Run.Kind.SOLVED, workbench.solve().kind());
    Label delay =
        workbench
            .window()
            .find(Label.class, label -> label.getText().startsWith("Live qpptw: total delay"));
    Gestures.click(delay, new Point(2, 2));
    assertEquals(
        Run.Kind.LIVE, Ui.get(workbench.service(Runs.class)::current).orElseThrow().kind());
  }

  @Test
  void liveSolvingShowsALongerTaxiTimeBesideTheDelay() {
    workbench.open(Airports.pier());
    workbench.setLive(true);
    workbench.awaitJobs();
    Page settings = workbench.view("Settings");
    settings.table().select(settings.table().rowOf("Group", "Routing"));
    settings.type(Settings.SPEED.label(), "4");
    workbench.window().awaitText("taxi time +");
  }

  @Test
  void theStatusBarSpellsOutAWarningAboutTheWholePlan() {
    Settings settings =
        Settings.DEFAULTS.with(Settings.METHOD, "lp1").with(Settings.RULES, RuleSet.OPERATIONAL);
    workbench.open(Airports.pier().withSettings(settings));
    workbench.setLive(true);
    workbench.window().awaitText("plan warning");
    workbench.window().awaitText("lp1 cannot follow these rules");
  }

  @Test
  void aJobShowsItsProgressAndCanBeCancelled() {
    openWith(
        new Fake(
            "endless",
            (problem, progress) -> {
              progress.report(0.5, "half way");
              Ui.poll("the cancel", () -> Optional.of(progress).filter(Progress::isCancelled));
              throw new CancellationException();
            }));
    workbench.menu("Run", "Solve");
    workbench.window().awaitText("Solving with endless: half way");
    workbench.view("Flights").click("Add");
    workbench.window().click("Cancel");
    workbench.window().awaitText("was cancelled");
    assertEquals(List.of(), runs());
    assertEquals(3, workbench.scenario().flights().size(), "Editing goes on during a job");
  }

  @Test
  void liveSolvingWaitsForASolveAndThenCatchesUp() {
    AtomicInteger calls = new AtomicInteger();
    openWith(
        new Fake(
            "endless",
            (problem, progress) -> {
              if (calls.incrementAndGet() == 1) {
                Ui.poll("the cancel", () -> Optional.of(progress).filter(Progress::isCancelled));
                throw new CancellationException();
              }
              return InstalledSolvers.of(Settings.DEFAULTS).solve(problem, progress);
            }));
    workbench.menu("Run", "Solve");
    Ui.until("the solver's start", () -> calls.get() == 1);
    workbench.setLive(true);
    workbench.view("Flights").click("Add");
    assertEquals(1, calls.get());
    workbench.window().click("Cancel");
    workbench.awaitJobs();
    assertEquals(2, calls.get());
    assertEquals(List.of(Run.Kind.LIVE), runs().stream().map(Run::kind).toList());
  }

  @Test
  void cancellingTheOptimiserKeepsItsBestPlan() {
    Scenario sample = Sample.scenario();
    workbench.open(
        sample.withSettings(sample.settings().with(Settings.ITERATIONS, 1_000_000_000_000L)));
    long firstMs = workbench.solve().plan().totalDelayMs();
    workbench.menu("Run", "Solve With", "optimise");
    Jobs jobs = workbench.service(Jobs.class);
    Ui.until(
        "the optimiser's progress",
        () ->
            jobs.shown().stream()
                .anyMatch(task -> task.message().toLowerCase(Locale.ROOT).contains("delay")));
    workbench.window().click("Cancel");
    workbench.awaitJobs();
    Plan kept = runs().get(1).plan();
    assertEquals("optimise", kept.method());
    assertTrue(kept.totalDelayMs() <= firstMs);
  }

  @Test
  void aSolverThatThrowsIsNamedAndCostsNoWork() {
    openWith(
        new Fake(
            "faulty",
            (problem, progress) -> {
              throw new IllegalStateException("out of ideas");
            }));
    workbench.view("Flights").click("Add");
    workbench.menu("Run", "Solve");
    Page message = workbench.dialog("Solving with faulty failed");
    message.awaitText("out of ideas");
    message.awaitText("org.towbar.ui.tests");
    message.click("OK");
    workbench.forgiveErrors();
    assertEquals(3, workbench.scenario().flights().size());
  }
}
