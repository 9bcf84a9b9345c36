package org.towbar.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.LayerRole;
import org.towbar.model.Keywords;
import picocli.CommandLine.Option;

/** How an airport file is read. */
final class ImporterOptions {
  @Option(
      names = "--layer",
      paramLabel = "ROLE=NAME",
      description =
          "What a layer of a CAD or GIS drawing holds: taxiway, taxilane, runway, stand, holding-point, apron, terminal, names, backdrop or none. Repeatable. Default: guessed from the names.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--name-field",
      paramLabel = "FIELD",
      description = "The attribute that holds a drawing's names.")
  private String nameField = "";

  @Option(
      names = "--crs",
      paramLabel = "EPSG:CODE",
      description = "The coordinate system of a drawing that names none.")
  private String crs = "";

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      description = "A drawing's unit: mm, cm, m, in, ft or us-ft.")
  private String units = "";

  @Option(
      names = "--import-option",
      paramLabel = "KEY=VALUE",
      description = "A further option for an importer.")
  private Map<String, String> others = new LinkedHashMap<>();

  ImportOptions toOptions() throws BadInputException {
    ImportOptions options =
        ImportOptions.NONE
            .with(ImportOptions.NAME_FIELD, nameField)
            .with(ImportOptions.CRS, crs)
            .with(ImportOptions.UNITS, units);
    for (Map.Entry<String, String> option : others.entrySet()) {
      options = options.with(option.getKey(), option.getValue());
    }
    for (String layer : layers) {
      String[] parts = layer.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new BadInputException(
            "--layer " + layer, 0, "Give a role and a layer's name, as in taxiway=TWY_CL");
      }
      try {
        options =
            options.withLayer(parts[1].strip(), Keywords.parse(LayerRole.class, parts[0].strip()));
      } catch (IllegalArgumentException e) {
        throw new BadInputException("--layer " + layer, 0, String.valueOf(e.getMessage()), e);
      }
    }
    return options;
  }
}
