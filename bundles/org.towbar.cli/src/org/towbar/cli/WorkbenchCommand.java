package org.towbar.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code towbar workbench}. The launcher opens the window itself, so this only explains it. */
@Command(description = "Open the window.")
final class WorkbenchCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A scenario, a plan or an airport file to open.")
  private String file = "";

  @Override
  public int run(Terminal terminal) {
    throw new IllegalArgumentException(
        "The window is opened by the launcher; run '" + ("towbar workbench " + file).strip() + "'");
  }
}
