package org.towbar.stands.planning;

import java.util.List;
import java.util.Optional;
import org.towbar.model.Node;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.Stay;
import org.towbar.stands.Placement;
import org.towbar.stands.StandPlan;

/**
 * What would come of moving a stay to a stand by hand.
 *
 * @param swapped the one stay in its way, if that can take the stand that it leaves
 * @param refusal why it cannot be done, as a sentence
 */
public record StandMove(Stay stay, Node stand, Optional<Stay> swapped, Optional<String> refusal) {

  public static StandMove of(StandPlan plan, Stay stay, Node stand) {
    if (plan.isPinned(stay)) {
      return new StandMove(
          stay, stand, Optional.empty(), Optional.of(stay.label() + " is pinned to its stand"));
    }
    Optional<String> refusal = plan.refusal(stay, stand);
    Optional<Stay> swapped = refusal.isEmpty() ? Optional.empty() : swap(plan, stay, stand);
    return new StandMove(stay, stand, swapped, refusal.filter(why -> swapped.isEmpty()));
  }

  private static Optional<Stay> swap(StandPlan plan, Stay stay, Node stand) {
    List<Stay> blockers = plan.blockers(stay, stand);
    if (stay.stand().isEmpty()
        || blockers.size() != 1
        || plan.unsuitable(stay, stand).isPresent()) {
      return Optional.empty();
    }
    Stay other = blockers.get(0);
    Node left = stay.stand().get();
    boolean possible =
        other.stand().equals(Optional.of(stand))
            && !plan.isPinned(other)
            && plan.unsuitable(other, left).isEmpty()
            && plan.blockers(other, left).stream().allMatch(stay::equals)
            && StandBreach.of(
                    plan.parking(), plan.on(stay, stand), plan.on(other, left), plan.bufferMs())
                .isEmpty();
    return possible ? Optional.of(other) : Optional.empty();
  }

  /** What it does, or why it cannot. */
  public String text() {
    return refusal.orElseGet(
        () ->
            "Move %s to stand %s".formatted(stay.label(), stand.label())
                + swapped
                    .map(
                        other ->
                            ", and " + other.label() + " to " + stay.stand().orElseThrow().label())
                    .orElse(""));
  }

  /** The plan's scenario after the move, which must not be refused. */
  public Scenario apply(StandPlan plan) {
    StandEdits edits = new StandEdits(plan.scenario()).place(Placement.of(stay, stand));
    swapped.ifPresent(other -> edits.place(Placement.of(other, stay.stand().orElseThrow())));
    return edits.scenario();
  }
}
