package org.towbar.ui.stands;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.towbar.model.Flight;
import org.towbar.model.Scenario;
import org.towbar.model.Stay;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.Allocations;
import org.towbar.stands.planning.StandEdits;
import org.towbar.stands.planning.StandMove;
import org.towbar.stands.planning.StaySplit;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.StatusLine;

/** The undoable changes that are made in the stand chart. */
final class StayEdits {

  private final Scenarios scenarios;
  private final StatusLine status;
  private final Supplier<Optional<StandRows>> shown;

  StayEdits(Scenarios scenarios, StatusLine status, Supplier<Optional<StandRows>> shown) {
    this.scenarios = scenarios;
    this.status = status;
    this.shown = shown;
  }

  void move(StandMove move) {
    if (move.refusal().isPresent()) {
      status.say("Not moved: " + move.text());
    } else {
      edit("move " + move.stay().label(), move::apply);
    }
  }

  void split(Stay stay, long atMs) {
    edit(
        "split " + stay.label(),
        plan -> {
          Scenario split = StaySplit.at(plan, stay, atMs);
          if (Allocations.isNeeded(split) && plan.open().isEmpty()) {
            status.say("No stand is free after the tow, so that part is at the top of the chart");
          }
          return split;
        });
  }

  void removeTow(Flight tow) {
    edit(
        "remove tow " + tow.id(),
        plan -> new StandEdits(plan.scenario()).removeTow(tow).scenario());
  }

  void release(List<Stay> stays) {
    edit(
        "take stands away",
        plan -> {
          StandEdits edits = new StandEdits(plan.scenario());
          stays.forEach(edits::release);
          return edits.scenario();
        });
  }

  boolean allPinned(List<Stay> stays) {
    return shown.get().filter(rows -> stays.stream().allMatch(rows.plan()::isPinned)).isPresent();
  }

  void togglePin(List<Stay> stays) {
    List<Stay> placed = stays.stream().filter(stay -> stay.stand().isPresent()).toList();
    boolean pin = !allPinned(placed);
    if (!placed.isEmpty()) {
      edit(
          pin ? "pin" : "unpin",
          plan -> {
            StandEdits edits = new StandEdits(plan.scenario());
            placed.forEach(stay -> edits.pin(stay, pin));
            return edits.scenario();
          });
    }
  }

  /**
   * For a moment after each edit the chart is of the scenario before it, and must not be edited.
   */
  private void edit(String label, Function<StandPlan, Scenario> change) {
    shown
        .get()
        .ifPresent(
            rows ->
                scenarios
                    .active()
                    .filter(open -> open.scenario() == rows.source())
                    .ifPresentOrElse(
                        open -> {
                          status.say("");
                          open.edit(label, before -> change.apply(rows.plan()));
                        },
                        () -> status.say("The chart was still being redrawn. Try again.")));
  }
}
