package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.analysis.compare.Comparison;
import org.towbar.analysis.compare.ComparisonFormat;
import org.towbar.analysis.compare.Comparisons;
import org.towbar.io.AtomicFile;
import org.towbar.model.Scenario;
import org.towbar.report.ComparisonReport;
import org.towbar.solver.installed.InstalledSolvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar compare}. */
@Command(
    description =
        "Compare the paper's six variants: qpptw, lp1 and lp2, with and without blocking.")
final class CompareCommand implements Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  private String format = "text";

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a self-contained report.")
  private @Nullable Path report;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    ComparisonFormat form = Parsers.keyword("--format", ComparisonFormat.class, format);
    Path page = report;
    if (page != null) {
      input.requireReport(page);
    }
    Scenario scenario = input.loadWithFlights(terminal);
    Comparison comparison =
        Comparisons.run(scenario, InstalledSolvers.working(), terminal.progress());
    if (page != null) {
      AtomicFile.write(page, out -> ComparisonReport.write(comparison, out));
    }
    terminal.out().print(form.format(comparison));
    if (form == ComparisonFormat.CSV) {
      // The other forms have room for these themselves.
      comparison.notes().forEach(terminal::warn);
      comparison
          .unrouted()
          .forEach(one -> terminal.warn("No route for " + one.id() + ": " + one.reason()));
    }
    return comparison.unrouted().isEmpty() ? ExitStatus.DONE : ExitStatus.FAULTS;
  }
}
