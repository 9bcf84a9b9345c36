package org.towbar.io.layouts.internal.survey;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Spells names so that two which look the same are the same. */
public final class Spelling {
  private Spelling() {}

  /** Composes accents, and makes control characters and non-breaking spaces plain spaces. */
  public static String tidy(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("[\\p{Cc}\\h]+", " ")
            .strip();
      }
    }
    return text.strip();
  }

  /** Text from a binary file that names no encoding: UTF-8 if it can be, or else Windows-1252. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
  }
}
