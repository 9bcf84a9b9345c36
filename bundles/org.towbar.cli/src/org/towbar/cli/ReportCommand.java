package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towbar.analysis.Analysis;
import org.towbar.io.AtomicFile;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import org.towbar.model.Plan;
import org.towbar.report.Handover;
import org.towbar.report.NamedPlan;
import org.towbar.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code towbar report}. */
@Command(description = "Make a report, a replay or any other export from a saved plan.")
final class ReportCommand implements Subcommand {
  @Parameters(
      paramLabel = "PLAN.json",
      description = "A plan that 'solve --out' or the workbench wrote.")
  private Path file = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "OTHER.json",
      description =
          "An option's plan, to set against the first in a report or a replay. It may be repeated.")
  private List<Path> others = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "NAME.html is the report and NAME.replay.html the replay; or json, csv, xlsx, svg, png or geojson. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Path> inputs = Stream.concat(Stream.of(file), others.stream()).toList();
    for (Path out : outputs) {
      Documents.requireExportable(out);
      InputOptions.requireNoneOf(inputs, out);
    }
    List<Handover> forms =
        others.isEmpty() ? List.of() : outputs.stream().map(Handover::of).toList();
    List<Plan> plans = new ArrayList<>();
    for (Path input : inputs) {
      plans.add(Documents.openPlan(Input.of(input)));
    }
    if (others.isEmpty()) {
      Documents.export(plans.get(0), outputs);
    } else {
      List<NamedPlan> named =
          NamedPlan.of(
              plans.stream().map(Analysis::of).toList(),
              inputs.stream().map(ReportCommand::stem).toList());
      for (int i = 0; i < outputs.size(); i++) {
        Handover form = forms.get(i);
        AtomicFile.write(outputs.get(i), out -> form.write(named, out));
      }
      new StudyReport(named).leads().forEach(terminal::println);
    }
    outputs.forEach(out -> terminal.println("Wrote " + out));
    return ExitStatus.DONE;
  }

  private static String stem(Path plan) {
    return String.valueOf(plan.getFileName()).replaceFirst("(?i)(\\.plan)?\\.json$", "");
  }
}
