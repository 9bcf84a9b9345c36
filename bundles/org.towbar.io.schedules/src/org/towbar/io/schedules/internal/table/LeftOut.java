package org.towbar.io.schedules.internal.table;

/** Reasons for leaving a row out that several steps count, in the words of the account. */
public final class LeftOut {
  public static final String OTHER_AIRPORTS = "at other airports";
  public static final String OTHER_DAYS = "on other days";

  private LeftOut() {}
}
