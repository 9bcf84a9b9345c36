package org.towbar.io.schedules;

import java.util.List;
import java.util.Map;

/**
 * How a schedule would be read, for the user to correct.
 *
 * @param sheets a workbook's sheets, of which {@code sheet} is shown; none for text
 * @param headings one for each column; empty strings if the file has no header
 * @param rows the first rows below the header, each as wide as the headings
 * @param rowCount all the rows below the header
 * @param columns the indexes, from 0, of the columns that were guessed or mapped, likeliest first
 */
public record Preview(
    List<String> sheets,
    String sheet,
    List<String> headings,
    List<List<String>> rows,
    int rowCount,
    Map<Meaning, List<Integer>> columns) {
  public Preview {
    sheets = List.copyOf(sheets);
    headings = List.copyOf(headings);
    rows = List.copyOf(rows);
    columns = Map.copyOf(columns);
  }
}
