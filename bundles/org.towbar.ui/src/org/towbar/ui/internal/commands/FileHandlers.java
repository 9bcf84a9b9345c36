package org.towbar.ui.internal.commands;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.sample.Sample;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.files.Saving;
import org.towbar.ui.internal.Session;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** The File menu. */
public final class FileHandlers {
  private FileHandlers() {}

  public static final class New {
    @Execute
    void execute(FileOpening opening, Scenarios scenarios) {
      Set<String> taken =
          scenarios.all().stream().map(OpenScenario::title).collect(Collectors.toSet());
      String name = OpenScenario.UNTITLED;
      for (int number = 2; taken.contains(name); number++) {
        name = OpenScenario.UNTITLED + " " + number;
      }
      opening.open(Scenario.of(name, Layout.EMPTY, List.of()));
    }
  }

  public static final class Open {
    @Execute
    void execute(FileOpening opening) {
      Dialogs.openFile("Open", "Scenarios, airports and plans", "*", "Towbar scenarios", "*.towbar")
          .ifPresent(opening::open);
    }
  }

  public static final class OpenSample {
    @Execute
    void execute(FileOpening opening, Scenarios scenarios, Parts parts) {
      parts.showLayout();
      scenarios.all().stream()
          .filter(open -> open.file().isEmpty() && open.scenario() == Sample.scenario())
          .findFirst()
          .ifPresentOrElse(scenarios::activate, () -> opening.open(Sample.scenario()));
    }
  }

  public static final class Save extends ScenarioHandler {
    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      context.get(Saving.class).save(scenario);
    }
  }

  public static final class SaveAs extends ScenarioHandler {
    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      context.get(Saving.class).saveAs(scenario);
    }
  }

  public static final class Close extends ScenarioHandler {
    @Override
    protected void run(OpenScenario scenario, IEclipseContext context) {
      if (context.get(Saving.class).mayClose(scenario)) {
        context.get(Scenarios.class).close(scenario);
      }
    }
  }

  public static final class Quit {
    @Execute
    void execute(Session session, IWorkbench workbench) {
      if (session.mayQuit()) {
        workbench.close();
      }
    }
  }
}
