package org.towbar.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets long work report how far it is and learn that it should stop. Any thread may call it. */
public interface Progress {
  /** Never cancels, and shows nothing. */
  Progress NONE = cancelledWhen(() -> false);

  /** Shows nothing, but cancels once the condition holds. */
  static Progress cancelledWhen(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return condition.getAsBoolean();
      }

      @Override
      public void report(double fraction, String message) {
        // Nobody is watching.
      }
    };
  }

  /** Cheap enough to ask every millisecond. */
  boolean isCancelled();

  /** Says that a fraction, from 0 to 1, of the work is done. */
  void report(double fraction, String message);

  /** Throws a {@link CancellationException} if the work should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled");
    }
  }

  /** The progress of a part of the work, which fills the range between two fractions. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(double fraction, String message) {
        whole.report(from + (to - from) * fraction, message);
      }
    };
  }
}
