package org.towbar.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towbar.io.internal.json.PlanFile;
import org.towbar.io.internal.json.ScenarioFile;
import org.towbar.model.Plan;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/**
 * Opens and saves files in every installed format. All calls block. Each {@link IOException} has a
 * message fit to show as it is, which names the plug-in if one is at fault. A cancelled call throws
 * what {@link Progress#checkCancelled} throws.
 */
public final class Documents {
  /** The extension of a scenario file, without the dot. */
  public static final String SCENARIO_EXTENSION = "towbar";

  private Documents() {}

  /** Opens a scenario file, or imports any file that an importer recognises. */
  public static Imported open(Path file) throws BadInputException {
    return open(Input.of(file), ImportOptions.NONE, Progress.NONE);
  }

  /** As {@link #open(Path)}, with options and progress. */
  public static Imported open(Input input, ImportOptions options, Progress progress)
      throws BadInputException {
    return Formats.read(input, options, progress);
  }

  /** The airports to choose among, if the file's format can hold several; otherwise none. */
  public static List<Airport> airports(Input input, Progress progress) throws BadInputException {
    return Formats.airports(input, progress);
  }

  /** The layers of a CAD or GIS drawing, with their roles under the options; otherwise none. */
  public static List<DrawingLayer> layers(Input input, ImportOptions options, Progress progress)
      throws BadInputException {
    return Formats.layers(input, options, progress);
  }

  /** Whether it is Towbar's own scenario file, which may be saved over, and not an import. */
  public static boolean isScenario(Input input) {
    return new ScenarioFile().recognises(input);
  }

  /** Whether it is a plan file, for {@link #openPlan}. */
  public static boolean isPlan(Input input) {
    return PlanFile.recognises(input);
  }

  /** Writes a scenario file atomically. */
  public static void save(Scenario scenario, Path file) throws IOException {
    AtomicFile.write(file, out -> write(scenario, out));
  }

  /** Writes the content of a scenario file, and leaves the stream open. */
  public static void write(Scenario scenario, OutputStream out) throws IOException {
    ScenarioFile.write(scenario, out);
  }

  /**
   * Writes the layout atomically as a drawing if the extension is one's, or else a scenario file.
   */
  public static void saveOrExport(Scenario scenario, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Exporter exporter : exporters()) {
      if (exporter instanceof LayoutExporter drawing && name.endsWith("." + drawing.extension())) {
        AtomicFile.write(file, out -> Formats.writeLayout(drawing, scenario, out));
        return;
      }
    }
    save(scenario, file);
  }

  /** Reads a plan file, and refuses it unless the plan verifier accepts it. */
  public static Plan openPlan(Input input) throws BadInputException {
    return Formats.readPlan(input);
  }

  /** Writes a plan atomically, in the format of the file's extension: .json is the plan file. */
  public static void export(Plan plan, Path file) throws IOException {
    Exporter exporter = Formats.exporterFor(file);
    AtomicFile.write(file, out -> Formats.write(exporter, plan, out));
  }

  /** Writes a plan to several files, and touches none of them if any format fails. */
  public static void export(Plan plan, List<Path> files) throws IOException {
    if (files.size() == 1) {
      export(plan, files.get(0));
      return;
    }
    Map<Path, ByteArrayOutputStream> contents = new LinkedHashMap<>();
    for (Path file : files) {
      AtomicFile.requireWritable(file);
      Exporter exporter = Formats.exporterFor(file);
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      try {
        Formats.write(exporter, plan, content);
      } catch (IOException e) {
        throw new IOException("Cannot write " + file + ": " + Failures.reason(e), e);
      }
      contents.put(file, content);
    }
    for (Map.Entry<Path, ByteArrayOutputStream> content : contents.entrySet()) {
      AtomicFile.write(content.getKey(), content.getValue()::writeTo);
    }
  }

  /**
   * Fails now if {@link #export(Plan, Path)} plainly would, for the file's extension or its folder.
   */
  public static void requireExportable(Path file) throws IOException {
    Formats.exporterFor(file);
    AtomicFile.requireWritable(file);
  }

  /** The installed importers that can describe themselves, Towbar's own first. */
  public static List<Importer> importers() {
    return Formats.importers();
  }

  /** The installed exporters that can describe themselves, Towbar's own first. */
  public static List<Exporter> exporters() {
    return Formats.exporters();
  }
}
