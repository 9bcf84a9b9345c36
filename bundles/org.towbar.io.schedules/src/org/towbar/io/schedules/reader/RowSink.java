package org.towbar.io.schedules.reader;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towbar.io.BadInputException;

/**
 * Takes what a {@link ScheduleReader} finds. Towbar implements it. Lines count from 1. Each call
 * that reports a row throws a {@link java.util.concurrent.CancellationException} once the user has
 * cancelled.
 */
public interface RowSink {
  /** The most characters in a cell, which is Excel's limit too. */
  int LONGEST_CELL = 32_767;

  /** Starts a named table, for a file that may hold several. */
  void sheet(String name);

  /** States the table's headings. Without this call they are looked for among its first rows. */
  void headings(List<String> headings) throws BadInputException;

  /** Adds a row, or throws if the table has grown beyond a limit. */
  void row(int line, List<String> cells) throws BadInputException;

  /** Reports a row that cannot be read, with a sentence that says why. */
  void badRow(int line, String reason) throws BadInputException;

  /** Counts a row that is left out on purpose. The reason follows a number: "12 cancelled". */
  void leaveOut(String reason);

  /** Gives a warning. Those with the same message become one, with a count. */
  void warn(String code, int line, String message);

  /** For a reader that works for long between rows. */
  void checkCancelled();

  /**
   * The codes of the airport whose flights are wanted, IATA's and ICAO's, in capitals. Empty if
   * neither the user nor the layout says.
   */
  Set<String> home();

  /** Whether the user named the airport, so that no other may be taken in its place. */
  boolean isHomeGiven();

  /**
   * The only day that is wanted, if the user named one. Towbar drops the other days itself; a
   * reader of large files saves memory by leaving out rows that are more than a day away.
   */
  Optional<LocalDate> day();

  /** The airport's time zone, if it is known. */
  Optional<ZoneId> zone();
}
