package org.towbar.study.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.analysis.table.Csv;
import org.towbar.model.Figures;
import org.towbar.report.replay.ReplayPage;

/** The forms in which a result is written, all in UTF-8. */
public enum StudyFormat {
  TEXT("txt"),
  CSV("csv"),
  JSON("json"),
  REPLAY(ReplayPage.EXTENSION),
  HTML("html");

  private static final int ROWS_OF_TEXT = 50;
  private static final int ROWS_OF_LONG_TEXT = 20;

  private final String extension;

  StudyFormat(String extension) {
    this.extension = extension;
  }

  /** The format that a file's name asks for; the exception's message lists the choices. */
  public static StudyFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Cannot write " + file + ": its name must end in .csv, .json, .html or .txt"));
  }

  /** Refuses a replay of a study that has no plans to show. */
  public void requirePlans(boolean hasPlans) {
    if (this == REPLAY && !hasPlans) {
      throw new IllegalArgumentException(
          "Only an options study or a bottleneck study has a replay");
    }
  }

  /** Leaves the stream open. */
  public void write(StudyResult result, OutputStream out) throws IOException {
    switch (this) {
      case TEXT -> out.write(text(result).getBytes(StandardCharsets.UTF_8));
      case CSV -> out.write(csv(result.sheet()).getBytes(StandardCharsets.UTF_8));
      case JSON -> StudyJson.write(result, out);
      case HTML -> StudyPage.write(result, out);
      case REPLAY -> {
        requirePlans(!result.exhibits().plans().isEmpty());
        ReplayPage.write(result.exhibits().plans(), out);
      }
    }
  }

  private static String text(StudyResult result) {
    StringBuilder text = new StringBuilder();
    text.append(result.title() + ": " + result.scenario().name() + "\n");
    text.append(result.describeParameters() + "\n\n");
    result.conclusions().forEach(sentence -> text.append(sentence + "\n"));
    result.notes().forEach(sentence -> text.append("Note: " + sentence + "\n"));
    StudyTable sheet = result.sheet();
    int rows = sheet.rows().size();
    int shown = rows <= ROWS_OF_TEXT ? rows : ROWS_OF_LONG_TEXT;
    text.append(
        "\n"
            + sheet.title()
            + "\n"
            + result.exhibits().overview().orElseGet(() -> sheet.firstRows(shown)).toText());
    if (shown < rows && result.exhibits().overview().isEmpty()) {
      text.append(
          "The other " + Figures.count(rows - shown, "row") + " are in the CSV and JSON.\n");
    }
    return text.toString();
  }

  private static String csv(StudyTable sheet) {
    return Stream.concat(
            Stream.of(sheet.columns().stream().map(StudyTable.Column::key).toList()),
            sheet.rows().stream().map(row -> row.cells().stream().map(StudyFormat::cell).toList()))
        .map(Csv::row)
        .collect(Collectors.joining());
  }

  private static Object cell(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Csv.rounded(number);
    }
    return value;
  }
}
