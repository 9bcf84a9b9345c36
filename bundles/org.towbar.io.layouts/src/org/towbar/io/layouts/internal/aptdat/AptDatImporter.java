package org.towbar.io.layouts.internal.aptdat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Airport;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Importer;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.io.layouts.internal.cleanup.Cleanup;
import org.towbar.io.layouts.internal.survey.AirportChoice;
import org.towbar.io.layouts.internal.survey.Survey;
import org.towbar.solver.Progress;

/** Reads one airport from an {@code apt.dat} file, which may hold all the world's. */
@Component
public final class AptDatImporter implements Importer {
  /** An airport's header: row code, elevation, two obsolete flags and the identifier. */
  private static final Pattern AIRPORT =
      Pattern.compile("(?m)^\\h*(1|16|17)\\h+-?\\d+(\\.\\d+)?\\h+\\d\\h+\\d\\h+\\w+");

  @Override
  public String label() {
    return "X-Plane apt.dat";
  }

  @Override
  public List<String> extensions() {
    return List.of("dat");
  }

  @Override
  public boolean recognises(Input input) {
    return AIRPORT.matcher(input.head()).find();
  }

  @Override
  public List<Airport> airports(Input input, Progress progress) throws IOException {
    return AptContents.read(input, progress).airports();
  }

  @Override
  public Imported read(Input input, ImportOptions options, Progress progress) throws IOException {
    AptContents contents = AptContents.read(input, progress);
    int index = AirportChoice.pick(contents.airports(), contents.withIdentifier(options), input);
    Survey survey =
        AptSurvey.of(contents.rows(index, progress), contents.airports().get(index).code());
    String name = AirportChoice.label(contents.airports().get(index));
    Imported imported = Cleanup.run(survey, input, name, contents.credit(), progress);
    List<Note> notes = new ArrayList<>(imported.notes());
    if (contents.mayBeCutOff(index)) {
      notes.add(Note.warning("no-end", "The file does not end with row 99, so it may be cut off"));
    }
    return new Imported(imported.scenario(), notes, imported.skipped());
  }
}
