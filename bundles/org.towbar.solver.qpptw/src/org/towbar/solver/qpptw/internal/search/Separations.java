package org.towbar.solver.qpptw.internal.search;

import java.util.Arrays;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.solver.Problem;

/** The least time between the take-offs of any two tasks from one runway. */
public final class Separations {
  private static final SizeClass[] SIZES = SizeClass.values();

  private final long[][] bySizeMs = new long[SIZES.length][SIZES.length];
  private final int[] sizes;
  private final long widestMs;

  public Separations(Problem problem) {
    Settings settings = problem.settings();
    sizes = new int[problem.tasks().size()];
    if (settings.follows(Rule.WAKE_SEPARATION)) {
      Arrays.setAll(sizes, task -> problem.tasks().get(task).aircraftType().size().ordinal());
      for (SizeClass leader : SIZES) {
        // At least 1 ms, so that it is always clear who leads.
        Arrays.setAll(
            bySizeMs[leader.ordinal()],
            follower -> Math.max(1, settings.separationMs(leader, SIZES[follower])));
      }
    }
    widestMs = Arrays.stream(bySizeMs).flatMapToLong(Arrays::stream).max().orElse(0);
  }

  public long ms(int leader, int follower) {
    return bySizeMs[sizes[leader]][sizes[follower]];
  }

  /** The longest separation, which is 0 if the rule does not hold. */
  public long widestMs() {
    return widestMs;
  }
}
