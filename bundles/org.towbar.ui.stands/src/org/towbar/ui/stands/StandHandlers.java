package org.towbar.ui.stands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Figures;
import org.towbar.model.Scenario;
import org.towbar.report.StandFormat;
import org.towbar.sample.FullDay;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.StandTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Typing;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** The commands that run as jobs: allocating, and reading and writing files. */
public final class StandHandlers {

  static final String ALLOCATE = "org.towbar.ui.stands.allocate";
  static final String IMPORT_RULES = "org.towbar.ui.stands.import";

  private StandHandlers() {}

  /** Gives stands to the stays that have none. If all have one, it offers to start afresh. */
  public static final class Allocate {
    @CanExecute
    boolean canExecute(Scenarios scenarios) {
      return scenarios.active().filter(open -> !open.scenario().flights().isEmpty()).isPresent();
    }

    @Execute
    void execute(Scenarios scenarios, IEclipseContext context) {
      Typing.commit();
      OpenScenario open = scenarios.active().orElseThrow();
      boolean needed = Allocations.isNeeded(open.scenario());
      if (needed
          || Dialogs.confirm(
              "Allocate Stands",
              "Every flight has a stand. Allocate them all afresh, except the pinned ones?",
              "Allocate All")) {
        allocate(open, needed ? Allocations.Scope.OPEN : Allocations.Scope.ALL, context);
      }
    }
  }

  static void allocate(OpenScenario open, Allocations.Scope scope, IEclipseContext context) {
    Scenario snapshot = open.scenario();
    StatusLine status = context.get(StatusLine.class);
    Parts parts = context.get(Parts.class);
    context
        .get(Jobs.class)
        .startTimed(
            "Allocating stands",
            task -> Allocations.allocate(snapshot, scope, task),
            allocation -> {
              if (replace(open, snapshot, "allocate stands", allocation.scenario())) {
                parts.show(StandsPart.ID);
                status.say(allocation.headline() + ". " + allocation.links() + ".");
              }
            });
  }

  /** Edits that were made while the job ran are not overwritten unasked. */
  private static boolean replace(
      OpenScenario open, Scenario snapshot, String label, Scenario result) {
    boolean wanted =
        open.scenario() == snapshot
            || Dialogs.confirm(
                "The Scenario Has Changed",
                "You have edited "
                    + open.title()
                    + " in the meantime. Go on to "
                    + label
                    + ", and drop those edits? Undo brings them back.",
                "Go On");
    if (wanted) {
      open.edit(label, before -> result);
    }
    return wanted;
  }

  /** Replaces the stand rules with those of a table. */
  public static final class ImportRules {
    @CanExecute
    boolean canExecute(Scenarios scenarios) {
      return scenarios.active().isPresent();
    }

    @Execute
    void execute(Scenarios scenarios, IEclipseContext context) {
      OpenScenario open = scenarios.active().orElseThrow();
      Optional<Path> file =
          Dialogs.openFile(
              "Import Stand Rules", "Tables", "*.csv;*.tsv;*.txt;*.xlsx;*.xls", "All files", "*");
      Scenario snapshot = open.scenario();
      StatusLine status = context.get(StatusLine.class);
      Consumer<StandTable.Read> done =
          read -> {
            if (replace(open, snapshot, "import stand rules", read.scenario())) {
              int count = read.scenario().operations().standRules().byStand().size();
              status.say("Read the rules of " + Figures.count(count, "stand"));
              List<String> notes = read.notes().stream().map(Note::message).toList();
              if (!notes.isEmpty()) {
                Dialogs.inform("Import Stand Rules", String.join("\n\n", notes));
              }
            }
          };
      file.ifPresent(
          path ->
              context
                  .get(Jobs.class)
                  .start(
                      "Reading stand rules",
                      task -> StandTable.read(Input.of(path), snapshot),
                      done));
    }
  }

  /** Opens the second sample, with its stands allocated. */
  public static final class OpenFullDay {
    @Execute
    void execute(Jobs jobs, Scenarios scenarios, Parts parts) {
      jobs.startTimed(
          "Allocating the sample's stands",
          task -> Allocations.allocate(FullDay.scenario(), Allocations.Scope.OPEN, task),
          allocation -> {
            scenarios.open(allocation.scenario());
            parts.show(StandsPart.ID);
          });
    }
  }

  static void export(StandPlan plan, IEclipseContext context) {
    StatusLine status = context.get(StatusLine.class);
    Dialogs.saveFile(
            "Export the Stand Plan",
            plan.scenario().name() + " stands.xlsx",
            "Workbook",
            "*.xlsx",
            "Report",
            "*.html",
            "Stays",
            "*.csv")
        .ifPresent(
            file ->
                context
                    .get(Jobs.class)
                    .start(
                        "Exporting the stand plan",
                        task -> {
                          StandFormat.of(file).save(plan, file);
                          return file;
                        },
                        written -> status.say("Wrote " + written)));
  }
}
