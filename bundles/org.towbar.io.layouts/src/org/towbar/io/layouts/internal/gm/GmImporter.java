package org.towbar.io.layouts.internal.gm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Flight;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/**
 * Reads GM files. Manchester's dialect is a finished network, and is kept exactly as given so that
 * results can be compared with published ones.
 */
@Component
public final class GmImporter implements Importer {
  @Override
  public String label() {
    return "GM benchmark";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "gm");
  }

  @Override
  public boolean recognises(Input input) {
    return input.head().lines().anyMatch(line -> GmFile.isMarker(line.strip(), "%SECTION%"));
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    GmFile file = GmFile.read(input, progress);
    Layout layout = GmLayout.read(file);
    List<Flight> flights = GmFlights.read(file, layout);
    boolean seconds = GmFlights.lookLikeSeconds(flights);
    if (seconds) {
      flights =
          flights.stream()
              .map(flight -> flight.withTime(flight.timeMs() * 1000, flight.timeKind()))
              .toList();
    }
    Scenario scenario = Scenario.of(input.baseName(), layout, flights).withCredit(file.credit());
    Imported imported =
        GmFlights.isSecondDialect(file)
            ? GmSurvey.clean(scenario, input, progress)
            : Imported.of(scenario);
    List<Note> notes = new ArrayList<>(imported.notes());
    if (seconds) {
      notes.add(
          Note.repair(
              "times-in-seconds",
              "Read the times as seconds, since as milliseconds they lie in the 1970s"));
    }
    if (flights.isEmpty()) {
      notes.add(Note.warning("no-aircraft", "The file has no aircraft, so it may be cut off"));
    }
    if (options.airport().isPresent()) {
      notes.add(
          Note.warning(
              "one-airport",
              "A GM file holds one airport, so the choice of "
                  + options.airport().get()
                  + " is unused"));
    }
    return new Imported(imported.scenario(), notes, imported.skipped());
  }
}
