package org.towbar.io.layouts.internal.survey;

import java.io.IOException;
import java.io.Reader;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** Reads a text file line by line, and refuses a line that would fill the memory. */
public final class TextLines {
  private static final int LONGEST_CHARS = 100_000;

  /** Takes each line with its number, counted from 1. */
  public interface Handler {
    void accept(String text, int line) throws BadInputException;
  }

  /** How a text ends: its last line's number, and that line if no line end follows it. */
  public record End(int line, String unfinished) {}

  private TextLines() {}

  public static End read(Input input, Progress progress, Handler handler) throws IOException {
    char[] buffer = new char[1 << 14];
    String rest = "";
    int line = 0;
    try (Reader reader = input.reader()) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        progress.checkCancelled();
        String text = rest.concat(new String(buffer, 0, count));
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
          handler.accept(text.substring(start, end).replace('\u00a0', ' '), ++line);
          start = end + 1;
        }
        rest = text.substring(start);
        if (rest.length() > LONGEST_CHARS) {
          throw input.error(line + 1, "The line is longer than " + LONGEST_CHARS + " characters");
        }
      }
    }
    if (!rest.isEmpty()) {
      handler.accept(rest.replace('\u00a0', ' '), ++line);
    }
    return new End(line, rest.strip());
  }
}
