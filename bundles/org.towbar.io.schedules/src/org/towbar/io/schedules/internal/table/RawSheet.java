package org.towbar.io.schedules.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.Note;

/**
 * One table of a file, as its reader gave it.
 *
 * @param name empty if the format has no sheets
 * @param header has no cells unless the reader stated the headings
 * @param leftOut the rows that the reader left out, by reason
 */
public record RawSheet(
    String name,
    TableRow header,
    List<TableRow> rows,
    List<BadInputException> badRows,
    Map<String, Integer> leftOut,
    RowWarnings warnings) {
  public static RawSheet empty(String name) {
    return new RawSheet(
        name,
        TableRow.NONE,
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new RowWarnings());
  }

  public RawSheet with(TableRow newHeader, List<TableRow> newRows) {
    return new RawSheet(name, newHeader, newRows, badRows, leftOut, warnings);
  }

  /** The rows that the reader did not pass on. */
  public int droppedRows() {
    return badRows.size() + leftOut.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The warnings so far, and for a file of text any about its encoding. */
  public List<Note> notes(Input input) {
    List<Note> notes = warnings.notes();
    input.encodingWarning().filter(warning -> !input.head().isEmpty()).ifPresent(notes::add);
    return notes;
  }
}
