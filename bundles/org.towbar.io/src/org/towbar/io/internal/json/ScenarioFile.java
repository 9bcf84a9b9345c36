package org.towbar.io.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Flight;
import org.towbar.model.Limits;
import org.towbar.model.Rule;
import org.towbar.model.RuleSet;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.solver.Progress;

/** The {@code .towbar} file. */
@Component(property = "service.ranking:Integer=100")
public final class ScenarioFile implements Importer {
  private static final String FORMAT = "towbar-scenario";
  private static final int VERSION = 3;

  @Override
  public String label() {
    return "Towbar scenario";
  }

  @Override
  public List<String> extensions() {
    return List.of("towbar");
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
      List<Note> notes = new ArrayList<>(reader.unknownFields(root));
      newRules(root, scenario.settings()).ifPresent(notes::add);
      return new Imported(scenario, notes, Map.of());
    } catch (JsonFault fault) {
      throw fault.in(input);
    }
  }

  /** Towbar saves every rule, so a file that names some but not all is from an earlier release. */
  private static Optional<Note> newRules(JsonValue root, Settings settings) {
    List<Rule> unnamed = SettingsJson.rulesNotNamed(root);
    if (unnamed.isEmpty() || unnamed.stream().anyMatch(Rule::isFromFirstRelease)) {
      return Optional.empty();
    }
    return Optional.of(
        Note.warning(
            "new-rules",
            "These rules are newer than the scenario, and "
                + (settings.get(Settings.RULES) == RuleSet.OPERATIONAL
                    ? "now hold in it: "
                    : "hold in it under operational rules: ")
                + unnamed.stream().map(Rule::label).collect(Collectors.joining(", "))));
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
