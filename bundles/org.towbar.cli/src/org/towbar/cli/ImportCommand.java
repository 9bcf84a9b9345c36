package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.towbar.io.Documents;
import org.towbar.io.Imported;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar import}. */
@Command(
    description = "Make a scenario from an airport file, and list what was repaired or skipped.")
final class ImportCommand implements Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.towbar",
      description = "The scenario to write; or a .dxf or .gpkg file, for its layout as a drawing.")
  private Path out = Path.of("");

  @Mixin private VariantOptions variant = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Imported imported = input.read(terminal);
    Scenario scenario = variant.applyTo(imported.scenario());
    input.requireScenarioOutput(out);
    Documents.saveOrExport(scenario, out);
    imported.repairs().forEach(note -> terminal.println("repaired: " + note.message()));
    imported
        .skipped()
        .forEach(
            (what, count) -> terminal.println("skipped: " + what + ": " + Figures.whole(count)));
    imported.warnings().forEach(note -> terminal.println("warning: " + note.message()));
    Layout layout = scenario.layout();
    terminal.println(
        "Wrote %s: %s, with %s, %s, %s, %s and %s; %s, %s"
            .formatted(
                out,
                scenario.name(),
                Figures.count(layout.stands().size(), "stand"),
                Figures.count(layout.places().runways().size(), "runway"),
                Figures.count(layout.nodes().size(), "node"),
                Figures.count(layout.edges().size(), "edge"),
                Figures.count(scenario.flights().size(), "flight"),
                Figures.count(imported.repairs().size(), "repair"),
                Figures.count(imported.warnings().size(), "warning")));
    return ExitStatus.DONE;
  }
}
