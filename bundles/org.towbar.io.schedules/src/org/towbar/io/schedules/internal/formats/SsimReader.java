package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

/**
 * Reads an airline's timetable in the format of IATA's SSIM, chapter 7. A season has millions of
 * flights, so only the legs of one airport, and of one day if it is given, are kept.
 */
@Component
public final class SsimReader implements ScheduleReader {
  private static final int RECORD_LENGTH = 200;
  private static final Pattern START =
      Pattern.compile(
          "(?m)\\A\\s*1AIRLINE STANDARD|^3.{13}\\d\\d[A-Z]{3}\\d{4}[A-Z]{3}\\d\\d[ 0-7]{7}.[A-Z]{3}\\d{8}");

  private interface RecordHandler {
    /** Says whether to read on. */
    boolean accept(int line, String record) throws BadInputException;
  }

  @Override
  public String label() {
    return "SSIM";
  }

  @Override
  public List<String> extensions() {
    return List.of("ssim", "sim", "dat");
  }

  @Override
  public boolean recognises(Input input) {
    return START.matcher(input.head()).find();
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    SsimRows rows = new SsimRows(input, sink, home(input, sink));
    forEachRecord(
        input,
        sink,
        (line, record) -> {
          rows.accept(line, record);
          return true;
        });
    rows.finish();
  }

  private static HomeAirport home(Input input, RowSink sink) throws IOException {
    HomeAirport wanted = new HomeAirport(sink.home(), sink.isHomeGiven());
    HomeAirport.Census census = new HomeAirport.Census();
    forEachRecord(
        input,
        sink,
        (line, record) -> {
          if (record.startsWith("3")) {
            SsimLeg leg = new SsimLeg(record, true);
            census.add(leg.origin(), leg.destination());
          }
          return !census.has(wanted);
        });
    if (census.has(wanted) || census.isEmpty()) {
      return wanted;
    }
    HomeAirport assumed =
        census.standIn(wanted).orElseThrow(() -> input.error(0, census.question(wanted)));
    sink.warn("home-assumed", 0, assumed.assumption());
    return assumed;
  }

  /** A record ends with its line, or after 200 characters in a file that has no line breaks. */
  private static void forEachRecord(Input input, RowSink sink, RecordHandler handler)
      throws IOException {
    boolean lines = input.head().strip().contains("\n");
    try (Reader text = input.reader()) {
      char[] buffer = new char[1 << 16];
      StringBuilder record = new StringBuilder(RECORD_LENGTH);
      int line = 1;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        sink.checkCancelled();
        for (int i = 0; i < count; i++) {
          char next = buffer[i];
          if (next == '\n' || !lines && record.length() == RECORD_LENGTH) {
            if (!handler.accept(line++, record.toString())) {
              return;
            }
            record.setLength(0);
          }
          if (next != '\n' && record.length() < RECORD_LENGTH) {
            record.append(next);
          } else if (next > ' ') {
            throw input.error(line, "The record is longer than SSIM's 200 characters");
          }
        }
      }
      handler.accept(line, record.toString());
    }
  }
}
