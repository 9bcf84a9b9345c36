package org.towbar.ui.editor.internal.procedures;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Pushback;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.WingspanCode;
import org.towbar.ui.editor.internal.commands.ChangeProcedures;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.EditCommand;
import org.towbar.ui.editor.internal.routes.KeptAirfield;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.editor.internal.viewer.Draggable;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;
import org.towbar.ui.workspace.Signal;

/**
 * The pushback procedures of the selected stand, which the map and the Procedures view share, and
 * the edits to them. The first edit of derived procedures makes them the stand's own.
 */
@Creatable
@Singleton
public final class PushbackEditor {
  /** Stands for no picked procedure. */
  public static final int NONE = -1;

  private record Question(
      Scenario scenario, Node stand, WingspanCode code, List<PushbackProcedure> procedures) {}

  private final Scenarios scenarios;
  private final SharedSelection selection;
  private final KeptAirfield airfield = new KeptAirfield();
  private final Signal changed = new Signal();
  private final BackgroundUpdate<Optional<Question>, Optional<StandPushbacks>> update;
  private Optional<Question> asked = Optional.empty();
  private Optional<StandPushbacks> shown = Optional.empty();
  private Optional<WingspanCode> size = Optional.empty();
  private int picked = NONE;

  /** The procedures as a drag would leave them; empty while there is no drag. */
  private List<PushbackProcedure> dragged = List.of();

  @Inject
  public PushbackEditor(Scenarios scenarios, SharedSelection selection, Jobs jobs) {
    this.scenarios = scenarios;
    this.selection = selection;
    update =
        new BackgroundUpdate<>(
            jobs,
            "Finding pushbacks",
            () -> asked,
            question -> question.map(this::answer),
            this::show);
    scenarios.changed().listen(this::ask);
    selection.changed().listen(this::ask);
    ask();
  }

  /** Whether pushbacks have paths under these settings. */
  public static boolean applies(Settings settings) {
    return settings.follows(Rule.PUSHBACK_PATHS)
        && settings.get(Settings.PUSHBACK) == Pushback.BLOCKING;
  }

  public Signal changed() {
    return changed;
  }

  /** Empty unless one stand of the active scenario is selected, and pushbacks have paths. */
  public Optional<StandPushbacks> shown() {
    return shown;
  }

  public int picked() {
    return picked < shown.map(found -> found.shapes().size()).orElse(0) ? picked : NONE;
  }

  public void pick(int index) {
    picked = index;
    changed.fire();
  }

  /** Shows the procedures for another size than the largest that the stand takes. */
  public void showFor(WingspanCode code) {
    size = Optional.of(code);
    ask();
  }

  /** The edit that gives the stand one more procedure. */
  public Optional<Edit> adding(PushbackProcedure procedure) {
    return edit(
        procedure.stop() == null ? "leave under power" : "add stop point",
        procedures -> {
          if (!procedures.contains(procedure)) {
            procedures.add(procedure);
          }
        });
  }

  /** Makes leaving under power the stand's only procedure, or one more if it has its own. */
  public void leaveUnderPower() {
    PushbackProcedure powered = new PushbackProcedure(null, null);
    perform(
        shown.filter(StandPushbacks::own).isPresent()
            ? adding(powered)
            : shown.map(
                found ->
                    ChangeProcedures.ofStand(
                        "leave under power", found.stand().id(), List.of(powered))));
  }

  public void removePicked() {
    int index = picked();
    pick(NONE);
    if (index != NONE) {
      perform(edit("remove pushback", procedures -> procedures.remove(index)));
    }
  }

  public void limitPicked(@Nullable WingspanCode largest) {
    int index = picked();
    if (index != NONE) {
      perform(
          edit("limit pushback", all -> all.set(index, all.get(index).withLargestCode(largest))));
    }
  }

  public void useDerived() {
    pick(NONE);
    perform(edit("use derived pushbacks", List::clear));
  }

  /** The handle on a procedure's stop point. */
  Draggable stopOf(int index) {
    List<PushbackProcedure> before = shown.map(StandPushbacks::procedures).orElse(List.of());
    String standId = shown.map(found -> found.stand().id()).orElse("");
    Function<Point, List<PushbackProcedure>> movedTo =
        stop -> {
          List<PushbackProcedure> after = new ArrayList<>(before);
          after.set(index, before.get(index).withStop(stop));
          return after;
        };
    return new Draggable() {
      @Override
      public void pick() {
        PushbackEditor.this.pick(index);
      }

      @Override
      public void drag(Point to) {
        dragged = movedTo.apply(to);
        ask();
      }

      @Override
      public void drop(Point at) {
        perform(
            Optional.of(ChangeProcedures.ofStand("move stop point", standId, movedTo.apply(at))));
      }

      @Override
      public void release() {
        dragged = List.of();
        ask();
      }
    };
  }

  /** Empty while what is shown lags behind the scenario, since its indexes may then be wrong. */
  private Optional<Edit> edit(String label, Consumer<List<PushbackProcedure>> change) {
    return shown
        .filter(
            found ->
                asked
                    .map(Question::procedures)
                    .equals(Optional.of(found.own() ? found.procedures() : List.of())))
        .map(
            found -> {
              List<PushbackProcedure> procedures = new ArrayList<>(found.procedures());
              change.accept(procedures);
              return ChangeProcedures.ofStand(label, found.stand().id(), procedures);
            });
  }

  private void perform(Optional<Edit> edit) {
    scenarios
        .active()
        .ifPresent(
            open -> edit.ifPresent(one -> open.commandStack().execute(EditCommand.of(open, one))));
  }

  private void ask() {
    Optional<Question> now = scenarios.active().flatMap(open -> question(open.scenario()));
    if (!now.map(Question::stand).equals(asked.map(Question::stand))) {
      picked = NONE;
      shown = Optional.empty();
      changed.fire();
    }
    if (!now.equals(asked)) {
      asked = now;
      update.update();
    }
  }

  private Optional<Question> question(Scenario scenario) {
    Selection selected = selection.get();
    if (!applies(scenario.settings())
        || selected.nodes().size() != 1
        || !selected.edges().isEmpty()) {
      return Optional.empty();
    }
    return scenario
        .layout()
        .findNode(selected.nodes().iterator().next())
        .filter(node -> node.kind() == NodeKind.STAND)
        .map(
            stand ->
                new Question(
                    scenario,
                    stand,
                    size.orElse(usualSize(stand)),
                    dragged.isEmpty()
                        ? scenario.operations().procedures().pushbacksOf(stand.id())
                        : dragged));
  }

  private static WingspanCode usualSize(Node stand) {
    WingspanCode largest = stand.largestCode();
    return largest == null ? WingspanCode.C : largest;
  }

  private StandPushbacks answer(Question question) {
    return StandPushbacks.find(
        airfield.of(question.scenario()), question.stand(), question.code(), question.procedures());
  }

  private void show(Optional<StandPushbacks> found) {
    if (found.map(StandPushbacks::stand).equals(asked.map(Question::stand))) {
      shown = found;
      changed.fire();
    }
  }
}
