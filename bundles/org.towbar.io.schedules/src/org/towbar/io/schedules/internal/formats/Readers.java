package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.internal.table.HomeAirport;
import org.towbar.io.schedules.reader.ScheduleReader;
import org.towbar.plugins.Services;
import org.towbar.solver.Progress;

/** Chooses a file's reader, and calls it so that a faulty plug-in costs only a message. */
public final class Readers {
  private static final ScheduleReader TEXT = new DelimitedText();

  private final List<ScheduleReader> readers;

  /** They are asked in this order. Text that none recognises is read as CSV. */
  public Readers(List<ScheduleReader> readers) {
    this.readers = List.copyOf(readers);
  }

  /** Plug-ins come first, since their formats are often a special sort of JSON or workbook. */
  public static Readers installed() {
    if (Readers.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
      // The benchmarks and the fuzzer run without OSGi, and so without services.
      return new Readers(
          List.of(
              new JsonRecords(),
              new SlotReader(),
              new SsimReader(),
              new XlsReader(),
              new XlsxReader()));
    }
    return new Readers(
        Services.all(ScheduleReader.class).stream()
            .sorted(
                Comparator.comparing(
                    reader -> reader.getClass().getClassLoader() == Readers.class.getClassLoader()))
            .toList());
  }

  public List<String> extensions() {
    Set<String> extensions = new LinkedHashSet<>(TEXT.extensions());
    for (ScheduleReader reader : readers) {
      try {
        extensions.addAll(List.copyOf(reader.extensions()));
      } catch (RuntimeException | LinkageError e) {
        // It cannot be offered, and must not hide the others.
      }
    }
    return List.copyOf(extensions);
  }

  public SheetCollector read(
      Input input, HomeAirport home, ScheduleOptions options, Progress progress)
      throws BadInputException {
    List<String> failures = new ArrayList<>();
    ScheduleReader reader = readerFor(input, failures);
    try {
      SheetCollector sheets = new SheetCollector(input, reader.label(), home, options, progress);
      reader.read(input, sheets);
      failures.forEach(failure -> sheets.warn("faulty-plugin", 0, failure));
      return sheets;
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException e) {
      throw input.error(0, "The file cannot be read: " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw input.error(0, failure(reader, e), e);
    }
  }

  private ScheduleReader readerFor(Input input, List<String> failures) {
    for (ScheduleReader reader : readers) {
      try {
        if (reader.recognises(input)) {
          return reader;
        }
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        failures.add(failure(reader, e));
      }
    }
    return TEXT;
  }

  private static String failure(ScheduleReader reader, Throwable failure) {
    return "The schedule reader from plug-in "
        + Services.providerOf(reader)
        + " failed: "
        + failure;
  }

  /** Whether a binary file starts with these bytes, one for each character. */
  static boolean startsWith(Input input, String magic) {
    try (InputStream bytes = input.stream()) {
      return new String(bytes.readNBytes(magic.length()), StandardCharsets.ISO_8859_1)
          .equals(magic);
    } catch (IOException e) {
      // Whoever goes on to read the file gets the failure itself.
      return false;
    }
  }
}
