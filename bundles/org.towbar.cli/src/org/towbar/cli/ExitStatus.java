package org.towbar.cli;

/** What the process tells a script. */
final class ExitStatus {
  static final int DONE = 0;

  /** Done, but a flight has no route, or a check found an error. */
  static final int FAULTS = 1;

  /** Bad input or usage, or any other reason why there is no result. */
  static final int REFUSED = 2;

  /** Stopped by Ctrl-C with no result; the shells' convention. */
  static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
