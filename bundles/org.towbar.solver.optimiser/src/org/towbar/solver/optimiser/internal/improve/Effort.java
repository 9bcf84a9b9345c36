package org.towbar.solver.optimiser.internal.improve;

import org.towbar.model.Settings;
import org.towbar.solver.runway.RunwayModel;

/**
 * How the optimiser spends its time under each {@link RunwayModel}. With scheduled runways a search
 * for a route takes far longer, and nearly all the gain is in the runways' order.
 *
 * @param sequences whether it first orders the runways, and moves their queues up after each round
 * @param quickRounds how many rounds come before the bound, so that a run that is stopped early has
 *     most of the gain
 * @param mostMoves the most moves of a round for each delayed flight
 * @param leastSearches how many routes the bound may search for one group of flights, at the least
 */
public record Effort(boolean sequences, int quickRounds, int mostMoves, int leastSearches) {
  public static Effort of(Settings settings) {
    return switch (RunwayModel.of(settings)) {
      case FIXED_NODES -> new Effort(false, 2, 64, 1000);
      case SCHEDULED -> new Effort(true, 0, 4, 20);
    };
  }
}
