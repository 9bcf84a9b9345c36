package org.towbar.cli;

import java.io.IOException;

/** One of the commands. Its options are picocli's annotated fields. */
interface Subcommand {
  /**
   * Does the work, and gives an {@link ExitStatus}.
   *
   * @throws IOException with a message for the user, as also an IllegalArgumentException
   */
  int run(Terminal terminal) throws IOException;
}
