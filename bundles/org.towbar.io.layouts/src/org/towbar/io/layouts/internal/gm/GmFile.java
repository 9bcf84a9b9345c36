package org.towbar.io.layouts.internal.gm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.layouts.internal.survey.TextLines;
import org.towbar.solver.Progress;

/** A GM file cut into its sections, which may come in any order. */
final class GmFile {
  private final Input input;
  private final Map<String, GmSection> sections = new HashMap<>();
  private final List<String> credits = new ArrayList<>();
  private @Nullable GmSection current;
  private boolean described;
  private boolean ended;

  private GmFile(Input input) {
    this.input = input;
  }

  static GmFile read(Input input, Progress progress) throws IOException {
    GmFile file = new GmFile(input);
    TextLines.End end =
        TextLines.read(input, progress, (text, line) -> file.add(text.strip(), line));
    if (!file.ended) {
      file.requireWhole(end);
    }
    return file;
  }

  static boolean isMarker(String text, String marker) {
    return text.regionMatches(true, 0, marker, 0, marker.length());
  }

  private void add(String text, int line) throws BadInputException {
    GmSection section = current;
    if (isMarker(text, "%SECTION%")) {
      current = open(text, line);
    } else if (section == null) {
      keepCredit(text);
    } else if (isMarker(text, "%FIELDS%")) {
      section.nameColumns(text, line);
    } else if (text.startsWith("%")) {
      described |= isMarker(text, "%DESCRIPTION%");
      ended |= isMarker(text, "%END");
    } else {
      section.add(text, line);
    }
  }

  private GmSection open(String text, int line) throws BadInputException {
    List<String> cells = GmRow.split(text);
    String name = cells.size() > 1 ? cells.get(1).toLowerCase(Locale.ROOT) : "";
    if (name.isEmpty()) {
      throw input.error(line, "The section has no name, as in %SECTION%1%;Nodes;");
    }
    GmSection section = new GmSection(input, cells.get(1), line);
    if (sections.putIfAbsent(name, section) != null) {
      throw input.error(line, "There is a second " + cells.get(1) + " section");
    }
    return section;
  }

  private void keepCredit(String text) {
    if (text.startsWith("%%")) {
      credits.add(text.replace('%', ' ').strip());
    }
  }

  /** A file that was cut at the end of a row, and never had an %END, cannot be told. */
  private void requireWhole(TextLines.End end) throws BadInputException {
    // Files that describe their columns are written by a tool that always closes them with %END.
    if (described) {
      throw input.error(
          end.line(),
          "The file is cut off: it stops here, without %END. If that is meant, add the line %END");
    }
    GmSection last = current;
    String text = end.unfinished();
    if (last != null && !text.isEmpty() && (text.startsWith("%") || last.isShortRow(text))) {
      throw input.error(end.line(), "The file is cut off: it stops in the middle of this line");
    }
    if (last != null && !last.hasHeader()) {
      throw input.error(end.line(), "The file is cut off: its last section has no %FIELDS% line");
    }
  }

  GmSection required(String name) throws BadInputException {
    GmSection section = sections.get(name.toLowerCase(Locale.ROOT));
    if (section == null) {
      throw input.error(0, "There is no " + name + " section; the file may be cut off");
    }
    return section;
  }

  Optional<GmSection> optional(String name) {
    return Optional.ofNullable(sections.get(name.toLowerCase(Locale.ROOT)));
  }

  /** The banner above the first section, which names the data's owners and licence. */
  String credit() {
    return String.join(" ", credits).strip();
  }
}
