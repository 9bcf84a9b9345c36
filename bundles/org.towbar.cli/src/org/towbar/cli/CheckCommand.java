package org.towbar.cli;

import java.io.IOException;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Checks;
import org.towbar.checks.Finding;
import org.towbar.checks.Severity;
import org.towbar.checks.design.FindingGroup;
import org.towbar.model.Figures;
import org.towbar.model.Keywords;
import org.towbar.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar check}. */
@Command(description = "List what is wrong with the layout and the flights.")
final class CheckCommand implements Subcommand {
  private enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private String format = "text";

  @Option(
      names = "--clearances",
      description = "List every place with too little clearance, not just a line for each kind.")
  private boolean clearances;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Format form = Parsers.keyword("--format", Format.class, format);
    Scenario scenario = input.load(terminal);
    CheckReport report = Checks.run(scenario);
    if (form == Format.JSON) {
      CheckJson.write(scenario, report, terminal.out());
    } else {
      print(scenario, report, terminal);
    }
    return report.hasErrors() ? ExitStatus.FAULTS : ExitStatus.DONE;
  }

  private void print(Scenario scenario, CheckReport report, Terminal terminal) {
    for (Finding finding : report.findings()) {
      if (finding.shortfall() == null || clearances) {
        terminal.println(
            Keywords.of(finding.severity())
                + ": "
                + finding.message()
                + " ["
                + finding.code()
                + "]");
      }
    }
    if (!clearances) {
      for (FindingGroup group : FindingGroup.of(report.findings())) {
        terminal.println(
            "warning: " + group.summary() + "; --clearances lists them [" + group.code() + "]");
      }
    }
    terminal.println(
        "%s: %s of %s routable; runways %s; %s; %s, %s"
            .formatted(
                scenario.name(),
                Figures.whole(report.standsRoutable()),
                Figures.count(report.stands(), "stand"),
                report.runways().isEmpty() ? "none" : String.join(", ", report.runways()),
                Figures.count(scenario.flights().size(), "flight"),
                Figures.count(report.count(Severity.ERROR), "error"),
                Figures.count(report.count(Severity.WARNING), "warning")));
  }
}
