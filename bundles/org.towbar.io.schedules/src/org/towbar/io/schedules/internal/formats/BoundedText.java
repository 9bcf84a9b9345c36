package org.towbar.io.schedules.internal.formats;

import java.io.FilterReader;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.towbar.io.Input;
import org.towbar.model.Figures;

/** Refuses a row of text once it is too long, before it can fill the memory. */
final class BoundedText extends FilterReader {
  static final int LONGEST_ROW = 1_000_000;

  private final Input input;
  private int line = 1;
  private long characters;

  BoundedText(Input input) throws IOException {
    super(input.reader());
    this.input = input;
  }

  /** Starts the count again, for the row on this line. */
  void startRow(int newLine) {
    line = newLine;
    characters = 0;
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    characters += count;
    if (characters > LONGEST_ROW) {
      throw input.error(
          line,
          "The row is longer than the limit of "
              + Figures.whole(LONGEST_ROW)
              + " characters, or has a quotation mark that is not closed");
    }
    return count;
  }
}
