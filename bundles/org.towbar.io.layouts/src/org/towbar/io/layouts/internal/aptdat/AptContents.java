package org.towbar.io.layouts.internal.aptdat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towbar.io.Airport;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.TextLines;
import org.towbar.solver.Progress;

/** The airports of a file and where each begins, found without parsing or keeping their rows. */
final class AptContents {
  private static final int END_OF_FILE = 99;
  private static final int MOST_ROWS = 500_000;

  private final Input input;
  private final List<Airport> airports = new ArrayList<>();
  private final List<Integer> firstLines = new ArrayList<>();
  private final Map<String, String> identifiersByIcao = new HashMap<>();
  private String credit = "";
  private boolean versioned;
  private boolean ended;

  private AptContents(Input input) {
    this.input = input;
  }

  static AptContents read(Input input, Progress progress) throws IOException {
    AptContents contents = new AptContents(input);
    TextLines.read(input, progress, contents::note);
    return contents;
  }

  private void note(String text, int line) throws BadInputException {
    int code = AptRow.codeOf(text);
    int last = airports.size() - 1;
    if (isAirport(code)) {
      AptRow row = new AptRow(input, text, line);
      airports.add(new Airport(row.word(4), row.rest(5), false));
      firstLines.add(line);
      ended = false;
    } else if (last < 0) {
      if (code > END_OF_FILE && !versioned) {
        versioned = true;
        keepCredit(new AptRow(input, text, line).rest(1));
      }
    } else if (code == 1202 && !airports.get(last).hasTaxiways()) {
      airports.set(last, new Airport(airports.get(last).code(), airports.get(last).name(), true));
    } else if (code == 1302 && text.contains("icao_code")) {
      String icao = new AptRow(input, text, line).rest(2).toUpperCase(Locale.ROOT);
      identifiersByIcao.putIfAbsent(icao, airports.get(last).code());
    } else if (code == END_OF_FILE) {
      ended = true;
    }
  }

  /** The version line goes on with a copyright notice, or only with the editor's name. */
  private void keepCredit(String notice) {
    credit = notice.toLowerCase(Locale.ROOT).matches(".*(copyright|©|licen[cs]e).*") ? notice : "";
  }

  private static boolean isAirport(int code) {
    return code == 1 || code == 16 || code == 17;
  }

  List<Airport> airports() {
    return airports;
  }

  String credit() {
    return credit;
  }

  /** One airport copied out of a file has neither the version line nor the last row. */
  boolean mayBeCutOff(int index) {
    return versioned && !ended && index == airports.size() - 1;
  }

  /** An airport's identifier in the file need not be its ICAO code. */
  ImportOptions withIdentifier(ImportOptions options) {
    return options
        .airport()
        .filter(
            code -> airports.stream().noneMatch(airport -> airport.code().equalsIgnoreCase(code)))
        .map(
            code ->
                options.withAirport(
                    identifiersByIcao.getOrDefault(code.toUpperCase(Locale.ROOT), code)))
        .orElse(options);
  }

  List<AptRow> rows(int index, Progress progress) throws IOException {
    int first = firstLines.get(index);
    int end = index + 1 < firstLines.size() ? firstLines.get(index + 1) : Integer.MAX_VALUE;
    List<AptRow> rows = new ArrayList<>();
    TextLines.read(
        input,
        progress,
        (text, line) -> {
          if (line > first && line < end && AptRow.codeOf(text) > 0) {
            if (rows.size() == MOST_ROWS) {
              throw input.error(line, "The airport has more than " + MOST_ROWS + " rows");
            }
            rows.add(new AptRow(input, text, line));
          }
        });
    return rows;
  }
}
