package org.towbar.io.layouts.internal.survey;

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
}
