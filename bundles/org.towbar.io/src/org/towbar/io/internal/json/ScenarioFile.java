package org.towbar.io.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.model.Flight;
import org.towbar.model.Limits;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/** The {@code .towbar} file. */
@Component(property = "service.ranking:Integer=100")
public final class ScenarioFile implements Importer {
  private static final String FORMAT = "towbar-scenario";
  private static final int VERSION = 2;

  @Override
  public String label() {
    return "Towbar scenario";
  }

  @Override
  public List<String> extensions() {
    return List.of(Documents.SCENARIO_EXTENSION);
  }

  @Override
  public boolean recognises(Input input) {
    return Header.declares(input, FORMAT);
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    try {
      JsonReader reader = new JsonReader(input, progress);
      reader.requireVersion(VERSION);
      LayoutReader layout = new LayoutReader(reader);
      Ids ids = new Ids("flight");
      List<Flight> flights =
          reader.stream("/flights", Limits.FLIGHTS, flight -> FlightJson.read(flight, ids));
      JsonValue root = reader.read();
      root.get("format");
      root.get("version");
      root.find("flights").ifPresent(JsonValue::items);
      Scenario scenario =
          new Scenario(
              root.find("name").map(JsonValue::text).orElse(input.baseName()),
              root.text("credit"),
              root.get("layout").as(layout::finish),
              flights,
              SettingsJson.read(root),
              OperationsJson.read(root));
      return new Imported(scenario, reader.unknownFields(root), Map.of());
    } catch (JsonFault fault) {
      throw fault.in(input);
    }
  }

  /** Leaves the stream open. */
  public static void write(Scenario scenario, OutputStream stream) throws IOException {
    JsonWriter.document(stream, FORMAT, VERSION, scenario, ScenarioFile::writeFields);
  }

  private static void writeFields(JsonWriter out, Scenario scenario) throws IOException {
    out.text("name", scenario.name());
    out.optionalText("credit", scenario.credit());
    out.object("settings", scenario.settings(), SettingsJson::write);
    OperationsJson.write(out, scenario.operations());
    out.object("layout", scenario.layout(), LayoutWriter::write);
    out.objects("flights", scenario.flights(), FlightJson::write);
  }
}
