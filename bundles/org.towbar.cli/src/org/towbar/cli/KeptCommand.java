package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.table.Table;
import org.towbar.io.AtomicFile;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Clock;
import org.towbar.model.Plan;
import org.towbar.study.kept.Kept;
import org.towbar.study.kept.Origin;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code towbar kept}. */
@Command(
    description = "List the runs and studies that are kept beside a scenario, and which are stale.")
final class KeptCommand implements Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A .towbar file.")
  private Path file = Path.of("");

  @Option(
      names = "--show",
      paramLabel = "NAME",
      description = "Print one, by its name in the list.")
  private @Nullable String name;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "With --show, write it as 'solve --out' or 'study --out' would. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws IOException {
    origin(file);
    List<Kept> all = Kept.of(file, damage -> terminal.warn(String.valueOf(damage.getMessage())));
    if (name != null) {
      show(
          all.stream()
              .filter(kept -> nameOf(kept).equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "Nothing called " + name + " is kept beside " + file)),
          terminal);
    } else if (!outputs.isEmpty()) {
      throw new IllegalArgumentException("--out needs --show, to say what to write");
    } else if (all.isEmpty()) {
      terminal.println("Nothing is kept beside " + file + ". Add --keep to solve or study.");
    } else {
      Table.of(
              all,
              kept ->
                  List.of(
                      nameOf(kept),
                      kept.title(),
                      Clock.format(Clock.toMs(kept.finished())),
                      staleness(kept).orElse("up to date")),
              Table.text("Name"),
              Table.text("What"),
              Table.text("Finished"),
              Table.text("State"))
          .toText()
          .lines()
          .forEach(terminal::println);
    }
    return ExitStatus.DONE;
  }

  /** Refuses a file that is no scenario, since nothing can be kept beside that. */
  static Origin origin(Path scenario) throws IOException {
    if (!Documents.isScenario(Input.of(scenario))) {
      throw new IOException(
          scenario + " is not a .towbar scenario, and results are kept only beside those");
    }
    return Origin.of(scenario);
  }

  private static String nameOf(Kept kept) {
    return String.valueOf(kept.folder().getFileName());
  }

  private static Optional<String> staleness(Kept kept) {
    return kept.origins().stream()
        .filter(Origin::isStale)
        .findFirst()
        .map(
            origin ->
                "stale: "
                    + origin.file().getFileName()
                    + (Files.exists(origin.file()) ? " has changed" : " is gone"));
  }

  private void show(Kept kept, Terminal terminal) throws IOException {
    for (Path out : outputs) {
      AtomicFile.requireWritable(out);
      InputOptions.requireNoneOf(kept.origins().stream().map(Origin::file).toList(), out);
    }
    staleness(kept).ifPresent(why -> terminal.warn("It is " + why));
    if (kept.isStudy()) {
      StudyResult result = kept.result();
      for (Path out : outputs) {
        StudyFormat form = StudyFormat.of(out);
        AtomicFile.write(out, stream -> form.write(result, stream));
      }
      StudyCommand.print(result, StudyFormat.TEXT, terminal);
    } else {
      Plan plan = kept.plan();
      Documents.export(plan, outputs);
      new PlanSummary(plan, terminal).print(true);
    }
    outputs.forEach(out -> terminal.println("Wrote " + out));
  }
}
