package org.towbar.io.schedules;

import java.util.List;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.ScheduleImport;
import org.towbar.io.schedules.internal.formats.Readers;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/**
 * Reads schedules. For cells pasted from a spreadsheet pass {@link Input#ofText}; without a header
 * they are taken as flight, type, time, stand, runway and aircraft. All calls block.
 */
public final class Schedules {
  private Schedules() {}

  /** The headings, the first rows and the guessed columns. It works even if columns are missing. */
  public static Preview preview(Input input, Scenario scenario, ScheduleOptions options)
      throws BadInputException {
    return new ScheduleImport(Readers.installed(), scenario, options, Progress.NONE).preview(input);
  }

  /**
   * Reads the flights of some files, on one clock. The scenario gives the layout, the zone and the
   * user's aircraft types. A stand or runway that the layout lacks gives a warning, and the flight
   * is kept.
   *
   * @throws BadInputException if no row can be read as things stand: a column is missing, say, or
   *     the dates are ambiguous. Its message says how to settle that.
   */
  public static Schedule read(
      List<Input> inputs, Scenario scenario, ScheduleOptions options, Progress progress)
      throws BadInputException {
    return new ScheduleImport(Readers.installed(), scenario, options, progress).read(inputs);
  }

  /** The usual extensions of all the formats that can be read, for a file dialog. */
  public static List<String> extensions() {
    return Readers.installed().extensions();
  }
}
