package org.towbar.study.kept;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;
import org.towbar.study.result.StudyResult;

/**
 * A run or a study that is kept. Those of {@code NAME.towbar} are folders in {@code NAME.kept}.
 * Every method reads or writes files.
 *
 * @param origins its own scenario, then any that it was compared with
 */
public record Kept(
    Path folder, boolean isStudy, String title, LocalDateTime finished, List<Origin> origins) {
  private static final String FORMAT = "towbar-kept";
  private static final int VERSION = 1;
  private static final String ABOUT = "kept.json";
  private static final String PLAN = "plan.json";
  private static final Pattern OWN_FILES =
      Pattern.compile("(kept|result|plan|plan-\\d+)\\.json|(studied|scenario-\\d+)\\.towbar");

  public Kept {
    origins = List.copyOf(origins);
  }

  /** The folder that holds all that is kept of a scenario. It need not exist. */
  public static Path home(Path scenario) {
    return scenario.resolveSibling(
        String.valueOf(scenario.getFileName()).replaceFirst("(?i)\\.towbar$", "") + ".kept");
  }

  public static Kept run(Plan plan, LocalDateTime finished, Origin origin) throws IOException {
    Path folder = newFolder(origin, "run");
    Documents.export(plan, folder.resolve(PLAN));
    return new Kept(
            folder,
            false,
            "Run with " + plan.method() + ", " + Keywords.of(plan.pushback()),
            finished,
            List.of(origin))
        .describe();
  }

  public static Kept study(StudyResult result, LocalDateTime finished, List<Origin> origins)
      throws IOException {
    Path folder = newFolder(origins.get(0), result.kind());
    KeptResults.save(result, folder);
    return new Kept(folder, true, result.title(), finished, origins).describe();
  }

  private static Path newFolder(Origin origin, String stem) throws IOException {
    Path home = home(origin.file());
    int number = 1;
    while (Files.exists(home.resolve(stem + "-" + number))) {
      number++;
    }
    try {
      return Files.createDirectory(Files.createDirectories(home).resolve(stem + "-" + number));
    } catch (IOException e) {
      throw new IOException(
          "Cannot keep it: " + home + " is not a folder that can be written to", e);
    }
  }

  /** The description comes last, so that a folder which was left half written is passed over. */
  private Kept describe() throws IOException {
    List<String> files = new ArrayList<>();
    for (Origin origin : origins) {
      Documents.save(origin.snapshot(), snapshotFile(folder, files.size()));
      boolean sameDrive = Objects.equals(folder.getRoot(), origin.file().getRoot());
      files.add(
          (sameDrive ? folder.relativize(origin.file()) : origin.file())
              .toString()
              .replace(folder.getFileSystem().getSeparator(), "/"));
    }
    Fields.of(
            "format",
            FORMAT,
            "version",
            VERSION,
            "study",
            isStudy,
            "title",
            title,
            "finished",
            finished.truncatedTo(ChronoUnit.SECONDS).toString(),
            "scenarios",
            files)
        .write(folder.resolve(ABOUT));
    return this;
  }

  private static Path snapshotFile(Path folder, int index) {
    return folder.resolve("scenario-" + index + ".towbar");
  }

  /**
   * All that is kept of a scenario, oldest first.
   *
   * @param damaged hears of each that cannot be read, and is left out
   */
  public static List<Kept> of(Path scenario, Consumer<IOException> damaged) throws IOException {
    Path file = scenario.toAbsolutePath().normalize();
    List<Kept> all = new ArrayList<>();
    if (Files.isDirectory(home(file))) {
      try (Stream<Path> folders = Files.list(home(file))) {
        for (Path folder :
            folders.filter(each -> Files.exists(each.resolve(ABOUT))).sorted().toList()) {
          try {
            all.add(read(folder, file));
          } catch (IOException | IllegalArgumentException | DateTimeParseException e) {
            damaged.accept(unreadable(folder, e));
          }
        }
      }
    }
    all.sort(Comparator.comparing(Kept::finished));
    return all;
  }

  /** The scenario may have been renamed together with its folder. */
  private static Kept read(Path folder, Path scenario) throws IOException {
    Fields about = Fields.read(folder.resolve(ABOUT));
    if (!about.text("format").equals(FORMAT) || about.number("version") != VERSION) {
      throw new IllegalArgumentException("another version of Towbar wrote it");
    }
    List<Origin> origins = new ArrayList<>();
    for (String name : about.list("scenarios", String.class)) {
      origins.add(
          new Origin(
              origins.isEmpty() ? scenario : folder.resolve(name).normalize(),
              Documents.open(snapshotFile(folder, origins.size())).scenario()));
    }
    if (origins.isEmpty()) {
      throw new IllegalArgumentException("it names no scenario");
    }
    return new Kept(
        folder,
        about.is("study"),
        about.text("title"),
        LocalDateTime.parse(about.text("finished")),
        origins);
  }

  private static IOException unreadable(Path folder, Exception cause) {
    return new IOException(
        "Cannot read "
            + folder
            + ": "
            + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
        cause);
  }

  /** The plan of a run. */
  public Plan plan() throws IOException {
    return Documents.openPlan(Input.of(folder.resolve(PLAN)));
  }

  /** The result of a study. */
  public StudyResult result() throws IOException {
    try {
      return KeptResults.restore(folder);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(folder, e);
    }
  }

  /** Deletes what was kept in a folder. Any file that the planner has put there stays. */
  public static void discard(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(each -> OWN_FILES.matcher(String.valueOf(each.getFileName())).matches())
              .toList()) {
        Files.delete(file);
      }
    }
    for (Path each : List.of(folder, Objects.requireNonNull(folder.getParent()))) {
      try (Stream<Path> left = Files.list(each)) {
        if (left.findAny().isPresent()) {
          return;
        }
      }
      Files.delete(each);
    }
  }
}
