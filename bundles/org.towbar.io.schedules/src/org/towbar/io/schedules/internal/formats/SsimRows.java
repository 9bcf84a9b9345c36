package org.towbar.io.schedules.internal.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.BadRow;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.internal.table.LeftOut;
import org.towbar.io.schedules.internal.time.OperatingDays;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Keywords;

/** Makes a row for each of an SSIM file's legs that starts or ends at the airport. */
final class SsimRows {
  private static final List<String> HEADINGS =
      List.of(
          "flight",
          "type",
          "valid from",
          "valid to",
          "weekdays",
          "frequency rate",
          "STA",
          "STD",
          "aircraft",
          "airline",
          "origin",
          "destination",
          "terminal",
          "service type",
          "onward",
          "operated as",
          "codeshares");

  private final Input input;
  private final RowSink sink;
  private final HomeAirport home;

  /** The rows of the last leg, which the segment records that follow it may add to. */
  private final List<List<String>> pending = new ArrayList<>();

  private int pendingLine;
  private String operatedAs = "";
  private String codeshares = "";
  private String carrier = "";
  private boolean closed;

  SsimRows(Input input, RowSink sink, HomeAirport home) throws BadInputException {
    this.input = input;
    this.sink = sink;
    this.home = home;
    sink.headings(HEADINGS);
  }

  void accept(int line, String record) throws BadInputException {
    if (record.isBlank()) {
      return;
    }
    switch (record.charAt(0)) {
      case '0', '1' -> {
        // Padding and the header say nothing of the flights.
      }
      case '2' -> carrier = record;
      case '3' -> leg(line, record);
      case '4' -> segment(record);
      case '5' -> closed = true;
      default -> sink.badRow(line, "This is no SSIM record: those start with a digit from 0 to 5");
    }
  }

  private void leg(int line, String record) throws BadInputException {
    flush();
    closed = false;
    String mode = SsimLeg.field(carrier, 2, 2);
    if (!mode.equals("U") && !mode.equals("L")) {
      throw input.error(
          line,
          "No record of type 2 above this leg says whether its times are UTC (2U) or local (2L)");
    }
    SsimLeg leg = new SsimLeg(record, mode.equals("U"));
    boolean leaves = home.codes().contains(leg.origin());
    boolean arrives = home.codes().contains(leg.destination());
    try {
      if (leg.aircraft().length() < 3) {
        throw new BadRow("The leg is cut short");
      }
      if (!leaves && !arrives) {
        sink.leaveOut(LeftOut.OTHER_AIRPORTS);
        return;
      }
      pendingLine = line;
      operatedAs = leg.isCodeshare() ? "yes" : "";
      if (leaves) {
        add(leg, FlightType.DEPARTURE);
      }
      if (arrives) {
        add(leg, FlightType.ARRIVAL);
      }
      if (pending.isEmpty()) {
        sink.leaveOut(LeftOut.OTHER_DAYS);
      }
    } catch (BadRow e) {
      pending.clear();
      sink.badRow(line, e.reason());
    }
  }

  private void add(SsimLeg leg, FlightType type) throws BadRow {
    OperatingDays period = leg.period(carrier);
    // Without the airport's zone, the leg's own offset gives its local time.
    boolean inUtc = leg.utc() && sink.zone().isPresent();
    long ms = leg.writtenMs(type) + (leg.utc() && !inUtc ? leg.offsetMs(type) : 0);
    long days = Math.floorDiv(ms, Clock.DAY_MS);
    if (sink.day().isPresent() && period.near(sink.day(), days, days).findAny().isEmpty()) {
      return;
    }
    String time =
        Clock.hourAndMinute(ms)
            + (inUtc ? "Z" : "")
            + (days == 0 ? "" : String.format(Locale.ROOT, " (%+d)", days));
    boolean arrives = type == FlightType.ARRIVAL;
    pending.add(
        List.of(
            leg.flight(),
            Keywords.of(type),
            LocalDate.ofEpochDay(period.first()).toString(),
            LocalDate.ofEpochDay(period.last()).toString(),
            leg.weekdays(),
            Integer.toString(period.everyWeeks()),
            arrives ? time : "",
            arrives ? "" : time,
            leg.aircraft(),
            leg.airline(),
            leg.origin(),
            leg.destination(),
            leg.terminal(type),
            leg.serviceType(),
            arrives ? leg.onward() : ""));
  }

  /** Data element 010 lists a leg's codeshares, and 050 names the flight that operates it. */
  private void segment(String record) {
    String element = SsimLeg.field(record, 31, 33);
    if (!pending.isEmpty() && (element.equals("010") || element.equals("050"))) {
      String flights = SsimLeg.field(record, 40, 194).replace(" ", "").replace("/", ", ");
      if (element.equals("050")) {
        operatedAs = flights;
      } else {
        codeshares = flights;
      }
    }
  }

  private void flush() throws BadInputException {
    for (List<String> cells : pending) {
      sink.row(
          pendingLine, Stream.concat(cells.stream(), Stream.of(operatedAs, codeshares)).toList());
    }
    pending.clear();
    codeshares = "";
  }

  void finish() throws BadInputException {
    flush();
    if (!closed) {
      sink.warn(
          "cut-off", 0, "The file does not end with a record of type 5, so it may be cut off");
    }
  }
}
