package org.towbar.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.model.StandSettings;
import org.towbar.stands.planning.Allocations;
import picocli.CommandLine.Option;

/** The table of stand rules, and the options for giving stands to flights that have none. */
final class StandFiles {

  private static final BigDecimal MINUTES_IN_A_DAY = BigDecimal.valueOf(1440);

  @Option(
      names = "--stands",
      paramLabel = "FILE",
      description = "Replace the stand rules with those of a CSV or xlsx table.")
  private @Nullable Path file;

  @Option(
      names = "--buffer",
      paramLabel = "MINUTES",
      description = "The least time from one aircraft's off-block to the next one's in-block.")
  private @Nullable String buffer;

  @Option(names = "--no-tows", description = "Add no tows when allocating stands.")
  private boolean noTows;

  Optional<Path> file() {
    Path given = file;
    return given == null ? Optional.empty() : Optional.of(given);
  }

  Settings applyTo(Settings saved) {
    Settings settings = noTows ? saved.with(StandSettings.TOW_AFTER, 0.0) : saved;
    String minutes = buffer;
    return minutes == null ? settings : settings.with(StandSettings.BUFFER, seconds(minutes));
  }

  private static double seconds(String minutes) {
    if (!minutes.matches("\\d{1,4}(\\.\\d+)?")
        || new BigDecimal(minutes).compareTo(MINUTES_IN_A_DAY) > 0) {
      throw new IllegalArgumentException(
          "--buffer: \"" + minutes + "\" is not a number of minutes from 0 to " + MINUTES_IN_A_DAY);
    }
    return Double.parseDouble(minutes) * 60;
  }

  /** The scenario with its turnarounds linked and, if any flight has no stand, stands allocated. */
  static Scenario ready(Scenario scenario, Terminal terminal) {
    return Allocations.complete(
        scenario,
        allocation ->
            terminal.remark(
                "%s. %s. 'towbar allocate' says more, and saves them"
                    .formatted(allocation.notice(), allocation.links())),
        terminal.progress());
  }
}
