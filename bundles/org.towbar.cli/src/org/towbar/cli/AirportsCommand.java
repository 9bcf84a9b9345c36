package org.towbar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.towbar.analysis.table.Table;
import org.towbar.io.Airport;
import org.towbar.io.Documents;
import org.towbar.io.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code towbar airports}. */
@Command(description = "List the airports in a file of many, for --airport.")
final class AirportsCommand implements Subcommand {
  @Parameters(paramLabel = "INPUT", description = "An airport file, such as X-Plane's apt.dat.")
  private Path file = Path.of("");

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Airport> airports = Documents.airports(Input.of(file), terminal.progress());
    if (airports.isEmpty()) {
      terminal.println(file + " holds no choice of airports, so it needs no --airport");
    } else {
      Table table =
          Table.of(
              airports,
              one -> List.of(one.code(), one.hasTaxiways() ? "yes" : "no", one.name()),
              Table.text("Code"),
              Table.text("Taxi network"),
              Table.text("Name"));
      terminal.out().print(table.toText());
    }
    return ExitStatus.DONE;
  }
}
