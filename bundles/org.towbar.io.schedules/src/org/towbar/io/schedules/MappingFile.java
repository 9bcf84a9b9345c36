package org.towbar.io.schedules;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.towbar.io.AtomicFile;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.model.Keywords;

/**
 * Keeps {@link ScheduleOptions} for next month's file. Each line is an option of the command line
 * and its value, such as {@code column time=SOBT} or {@code zone Europe/Stockholm}.
 */
public final class MappingFile {
  /** Its file extension, without the dot. */
  public static final String EXTENSION = "mapping";

  private static final int MOST_BYTES = 1 << 20;

  private MappingFile() {}

  /** Writes all but the day, which is different each time. */
  public static void save(ScheduleOptions options, Path file) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# How Towbar reads a schedule. Use it with --mapping, or in the import wizard."));
    options
        .columns()
        .forEach(
            (meaning, headings) ->
                headings.forEach(
                    heading -> lines.add("column " + Keywords.of(meaning) + "=" + heading)));
    BiConsumer<String, String> add =
        (option, value) -> {
          if (!value.isEmpty()) {
            lines.add(option + " " + value);
          }
        };
    add.accept("departure-runway", options.departureRunway());
    add.accept("arrival-runway", options.arrivalRunway());
    add.accept("flight-type", options.type().map(Keywords::of).orElse(""));
    add.accept(
        "date-order",
        options.dateOrder() == DateOrder.AUTO ? "" : Keywords.of(options.dateOrder()));
    add.accept("sheet", options.sheet());
    add.accept("zone", options.zone().map(ZoneId::getId).orElse(""));
    add.accept("home", options.home());
    add.accept("times", options.actualTimes() ? "actual" : "");
    AtomicFile.write(
        file, out -> out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  public static ScheduleOptions read(Input input) throws BadInputException {
    if (input.sizeBytes() > MOST_BYTES) {
      throw input.error(0, "This is too large to be a saved mapping");
    }
    ScheduleOptions options = ScheduleOptions.DEFAULTS;
    int number = 0;
    try (BufferedReader lines = input.reader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        String[] words = Cells.clean(line).split(" ", 2);
        if (!words[0].isEmpty() && !words[0].startsWith("#")) {
          options =
              options.with(
                  words[0].toLowerCase(Locale.ROOT).replaceFirst("^--", ""),
                  words.length > 1 ? words[1] : "");
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw input.error(number, String.valueOf(e.getMessage()), e);
    }
    return options;
  }
}
