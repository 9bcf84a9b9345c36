package org.towbar.ui.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.towbar.model.Scenario;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.ui.files.FileOpening;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Run;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** The commands that make options, compare them, relieve a bottleneck and keep a run. */
public final class OptionHandlers {
  private OptionHandlers() {}

  /** Opens a copy of the active scenario, whose map shows how it comes to differ. */
  public static final class Copy {
    @CanExecute
    boolean canExecute(Scenarios scenarios) {
      return scenarios.active().isPresent();
    }

    @Execute
    void execute(Scenarios scenarios, FileOpening opening, StatusLine status) {
      OpenScenario original = scenarios.active().orElseThrow();
      OpenScenario baseline = original.baseline().orElse(original);
      Set<String> taken =
          scenarios.all().stream().map(open -> open.scenario().name()).collect(Collectors.toSet());
      String suggested =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> "Change " + number)
              .filter(name -> !taken.contains(name))
              .findFirst()
              .orElseThrow();
      InputDialog dialog =
          new InputDialog(
              Dialogs.shell(),
              "Copy as Option",
              "Name the option by what it changes, such as \"New rapid exit\".",
              suggested,
              name -> fault(name.strip(), taken));
      if (dialog.open() == Window.OK) {
        OpenScenario option = opening.open(original.scenario().withName(dialog.getValue().strip()));
        option.setBaseline(baseline);
        status.say(
            "Edit this option of " + baseline.title() + ", then choose Run > Compare Options.");
      }
    }

    private static @Nullable String fault(String name, Set<String> taken) {
      if (name.isEmpty()) {
        return "Give it a name.";
      }
      return taken.contains(name) ? "An open scenario has this name." : null;
    }
  }

  /** Opens the wizard at the options study. */
  public static final class Compare {
    @CanExecute
    boolean canExecute(Scenarios scenarios) {
      return scenarios.active().isPresent();
    }

    @Execute
    void execute(Studying studying) {
      studying.ask(Optional.of(StudyKind.OPTIONS));
    }
  }

  /** Runs the bottleneck study on the scenario as it was for the current run. */
  public static final class Relieve {
    @CanExecute
    boolean canExecute(Runs runs) {
      return runs.current().flatMap(Run::source).isPresent();
    }

    @Execute
    void execute(Runs runs, Studying studying) {
      Run run = runs.current().orElseThrow();
      Run.Source source = run.source().orElseThrow();
      Scenario scenario =
          source.snapshot().withName(run.plan().name()).withSettings(run.plan().settings());
      studying.start(
          new Request(Study.of(StudyKind.BOTTLENECK, scenario, Map.of()), List.of(source)));
    }
  }

  /** Keeps the current run, or stops keeping it. */
  public static final class KeepRun {
    @CanExecute
    boolean canExecute(Runs runs) {
      return runs.current().flatMap(Run::source).isPresent();
    }

    @Execute
    void execute(Runs runs, Keeper keeper) {
      keeper.toggle(runs.current().orElseThrow());
    }
  }
}
