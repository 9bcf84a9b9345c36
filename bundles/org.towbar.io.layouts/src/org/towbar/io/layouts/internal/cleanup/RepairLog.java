package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.Note;
import org.towbar.io.layouts.internal.survey.Survey;

/** Collects the notes of a clean-up, whose objects get their ids only at its end. */
final class RepairLog {
  private record Entry(Note note, @Nullable Joint place) {}

  private final Survey survey;
  private final List<Entry> entries = new ArrayList<>();

  RepairLog(Survey survey) {
    this.survey = survey;
  }

  static String metres(double value) {
    return value < 0.95 ? Math.round(value * 100) + " cm" : Math.round(value) + " m";
  }

  void repair(String code, String message, @Nullable Joint place) {
    entries.add(new Entry(Note.repair(code, message), place));
  }

  void warn(String code, String message, @Nullable Joint place) {
    entries.add(new Entry(Note.warning(code, message), place));
  }

  void skip(String sort) {
    survey.skip(sort);
  }

  List<Note> notes(EdgeAssembly assembly) {
    List<Note> notes = new ArrayList<>(survey.notes());
    for (Entry entry : entries) {
      Joint place = entry.place();
      notes.add(place == null ? entry.note() : entry.note().about(assembly.idAt(place)));
    }
    return notes;
  }
}
