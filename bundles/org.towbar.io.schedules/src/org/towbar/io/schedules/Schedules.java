package org.towbar.io.schedules;

import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.Source;
import org.towbar.model.Layout;
import org.towbar.solver.Progress;

/**
 * Reads schedules. For cells pasted from a spreadsheet pass {@link Input#ofText}; without a header
 * they are taken as flight, type, time, stand, runway and aircraft.
 */
public final class Schedules {
  private Schedules() {}

  /** The headings, the first rows and the guessed columns. It works even if columns are missing. */
  public static Preview preview(Input input, ScheduleOptions options) throws BadInputException {
    return new Source(input, options, Progress.NONE).preview();
  }

  /**
   * Reads the flights. A stand or runway that the layout lacks gives a warning, and the flight is
   * kept.
   *
   * @throws BadInputException if no row can be read as things stand: a column is missing, say, or
   *     the dates are ambiguous. Its message says how to settle that.
   */
  public static Schedule read(
      Input input, Layout layout, ScheduleOptions options, Progress progress)
      throws BadInputException {
    return new Source(input, options, progress).read(layout, progress);
  }
}
