package org.towbar.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.towbar.model.Blocking;
import org.towbar.sample.Sample;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.ui.testing.Grid;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Script;
import org.towbar.ui.testing.SecondProduct;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.views.ResultView;
import org.towbar.ui.views.ViewSite;

class FirstStartTest {
  private record View(String title, BiConsumer<Label, ViewSite> behaviour) implements ResultView {
    @Override
    public void create(Composite parent, ViewSite site) {
      behaviour.accept(new Label(parent, SWT.NONE), site);
    }
  }

  private static final class Nameless implements Solver {
    @Override
    public String id() {
      throw new IllegalStateException("no name yet");
    }

    @Override
    public String label() {
      return "";
    }

    @Override
    public Blocking blocking() {
      return Blocking.EDGES;
    }

    @Override
    public Solution solve(Problem problem, Progress progress) {
      return Solution.of(List.of());
    }
  }

  public static final class LookAround implements Script {
    @Override
    public void prepare(BundleContext context) {
      BiConsumer<Label, ViewSite> count =
          (label, site) ->
              site.onPlanChanged(
                  () ->
                      label.setText(
                          site.plan().map(plan -> plan.flights().size()).orElse(0) + " planned"));
      BiConsumer<Label, ViewSite> faulty =
          (label, site) -> site.onPlanChanged(() -> Integer.parseInt("oops"));
      context.registerService(ResultView.class, new View("Count", count), null);
      context.registerService(ResultView.class, new View("Faulty", faulty), null);
      context.registerService(Solver.class, new Nameless(), null);
    }

    @Override
    public void run(Workbench workbench) {
      Page warning = workbench.dialog("Plug-ins");
      warning.awaitText("broken.jar");
      warning.awaitText("no name yet");
      warning.click("OK");

      assertEquals("Towbar", Ui.get(() -> workbench.window().root().getShell().getText()));
      assertEquals(Sample.scenario(), workbench.scenario());
      workbench.window().awaitText("Import a layout");
      workbench.window().awaitText("total delay");

      workbench.view("Faulty").awaitText("Plug-in org.towbar.ui.tests failed");
      workbench.view("Count").awaitText("54 planned");

      workbench.menu("Help", "About");
      Grid plugins = workbench.dialog("About Towbar").table();
      assertEquals("Failed to load", plugins.cell(plugins.rowOf("Plug-in", "broken.jar"), "State"));
      assertTrue(plugins.column("Provides").contains("Solver"));
    }
  }

  @Test
  void showsTheSampleTheWelcomeAndThePlugins(@TempDir Path home) throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("plugins")).resolve("broken.jar"), "not a jar");
    try (SecondProduct product = new SecondProduct(home, "", LookAround.class)) {
      product.awaitScript();
    }
  }
}
