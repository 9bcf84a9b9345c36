package org.towbar.ui.stands;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.towbar.model.Node;
import org.towbar.model.Stay;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.StandMove;

/** A stay that is being dragged: where it may go, and the line that it is over. */
final class StayDrag {

  private final StandPlan plan;
  private final Stay stay;
  private final Map<Node, StandMove> moves = new HashMap<>();
  private Optional<StandRows.Line> over = Optional.empty();

  StayDrag(StandPlan plan, Stay stay) {
    this.plan = plan;
    this.stay = stay;
  }

  Stay stay() {
    return stay;
  }

  StandMove moveTo(Node stand) {
    return moves.computeIfAbsent(stand, key -> StandMove.of(plan, stay, stand));
  }

  void hover(Optional<StandRows.Line> line) {
    over = line;
  }

  boolean isOver(StandRows.Line line) {
    return over.isPresent() && over.get() == line;
  }

  /** The move to the stand that it is over, unless that is its own. */
  Optional<StandMove> move() {
    return over.flatMap(StandRows.Line::stand)
        .filter(stand -> !stay.stand().equals(Optional.of(stand)))
        .map(this::moveTo);
  }

  /** Whether a drop would take its stand away. */
  boolean releases(StandRows rows) {
    return stay.stand().isPresent()
        && !plan.isPinned(stay)
        && over.filter(line -> line.name().isEmpty() || line == rows.lines().get(0)).isPresent();
  }

  /** What a drop would do, or why it would do nothing. */
  String text(StandRows rows) {
    return releases(rows)
        ? "Take the stand from " + stay.label()
        : move()
            .map(StandMove::text)
            .orElse("Drop it on a green stand, or on an amber one to swap");
  }
}
