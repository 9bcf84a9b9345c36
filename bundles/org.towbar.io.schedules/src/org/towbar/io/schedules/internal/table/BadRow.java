package org.towbar.io.schedules.internal.table;

/** Why one row gives no flight. The other rows are still read. */
public final class BadRow extends Exception {
  private static final long serialVersionUID = 1;

  public BadRow(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
