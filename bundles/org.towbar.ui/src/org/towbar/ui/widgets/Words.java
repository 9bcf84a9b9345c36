package org.towbar.ui.widgets;

import java.util.Locale;

/** Figures as the workbench writes them. */
public final class Words {
  private Words() {}

  /** Gives {@code 1 flight} or {@code 1,200 flights}. */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Gives {@code 1,842 s}. */
  public static String seconds(long ms) {
    return String.format(Locale.ROOT, "%,d s", Math.round(ms / 1000.0));
  }
}
