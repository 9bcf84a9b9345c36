package org.towbar.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.AtomicFile;
import org.towbar.model.Scenario;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.study.result.StudyFormat;
import org.towbar.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code towbar study}. */
@Command(description = "Answer a what-if question by many runs, on all cores.")
final class StudyCommand implements Subcommand {
  private final Map<Parameter, String> options = new EnumMap<>(Parameter.class);

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "uncertainty (the default), growth, pushback, closures, rerouting or capacity.")
  private String kind = "uncertainty";

  @Option(
      names = "--against",
      paramLabel = "INPUT",
      description = "uncertainty: a second scenario, compared on the same random draws.")
  private @Nullable Path against;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  private String format = "text";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the result as .csv, .json or .html. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a self-contained report.")
  private @Nullable Path report;

  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private VariantOptions variant = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "uncertainty: how many varied days to solve. Default: 200.")
  void replications(String value) {
    options.put(Parameter.REPLICATIONS, value);
  }

  @Option(
      names = "--ready-spread",
      paramLabel = "SECONDS",
      description = "uncertainty: the standard deviation of ready times. Default: 120.")
  void readySpread(String value) {
    options.put(Parameter.READY_SPREAD, value);
  }

  @Option(
      names = "--pushback-spread",
      paramLabel = "PERCENT",
      description = "uncertainty: the standard deviation of pushbacks. Default: 20.")
  void pushbackSpread(String value) {
    options.put(Parameter.PUSHBACK_SPREAD, value);
  }

  @Option(
      names = "--scales",
      paramLabel = "LIST",
      description = "growth: multiples of the traffic. Default: 0.5,1,1.5,2,2.5.")
  void scales(String value) {
    options.put(Parameter.SCALES, value);
  }

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "growth: random schedules for each level. Default: 10.")
  void samples(String value) {
    options.put(Parameter.SAMPLES, value);
  }

  @Option(
      names = "--threshold",
      paramLabel = "SECONDS",
      description = "growth: the mean delay that is too much. Default: 30.")
  void threshold(String value) {
    options.put(Parameter.THRESHOLD, value);
  }

  @Option(
      names = "--durations",
      paramLabel = "LIST",
      description = "pushback: the seconds to try. Default: 0 to 360 in steps of 60.")
  void durations(String value) {
    options.put(Parameter.DURATIONS, value);
  }

  @Option(
      names = "--methods",
      paramLabel = "LIST",
      description =
          "growth and pushback: the methods, each run at-stand and blocking. Default: qpptw,lp1,lp2.")
  void methods(String value) {
    options.put(Parameter.METHODS, value);
  }

  @Option(
      names = "--close",
      paramLabel = "UNIT",
      description = "closures: each stretch (the default), or each whole taxiway.")
  void close(String value) {
    options.put(Parameter.CLOSE, value);
  }

  @Option(
      names = "--land-on",
      paramLabel = "ENDS",
      description = "capacity: the arrival runways. Default: those of the runway use.")
  void landOn(String value) {
    options.put(Parameter.LAND_ON, value);
  }

  @Option(
      names = "--depart-from",
      paramLabel = "ENDS",
      description = "capacity: the departure runways. Default: those of the runway use.")
  void departFrom(String value) {
    options.put(Parameter.DEPART_FROM, value);
  }

  @Option(
      names = "--fleet",
      paramLabel = "MIX",
      description = "capacity: shares such as A320=80,heavy=20. Default: those of the flights.")
  void fleet(String value) {
    options.put(Parameter.FLEET, value);
  }

  @Option(
      names = "--hours",
      paramLabel = "H",
      description = "capacity: the hours measured at each rate of arrivals. Default: 4.")
  void hours(String value) {
    options.put(Parameter.HOURS, value);
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    StudyKind asked = Parsers.keyword("--kind", StudyKind.class, kind);
    StudyFormat form = Parsers.keyword("--format", StudyFormat.class, format);
    threads.apply();
    Map<Path, StudyFormat> files = files();
    Scenario loaded = asked.makesTraffic() ? input.load(terminal) : input.loadWithFlights(terminal);
    Scenario scenario = variant.applyTo(loaded);
    if (!asked.usesScenarioVariant() && !scenario.settings().equals(loaded.settings())) {
      terminal.warn("This study runs several variants, whatever --method and --pushback say");
    }
    Path other = against;
    Optional<Scenario> alternative =
        other == null
            ? Optional.empty()
            : Optional.of(variant.applyTo(input.loadOther(other, terminal)));
    StudyResult result = new Study(asked, scenario, alternative, options).run(terminal.progress());
    for (Map.Entry<Path, StudyFormat> file : files.entrySet()) {
      AtomicFile.write(file.getKey(), out -> file.getValue().write(result, out));
    }
    print(result, form, terminal);
    return result.allRouted() ? ExitStatus.DONE : ExitStatus.FAULTS;
  }

  /** Refuses a file that cannot be written before the long run, not after it. */
  private Map<Path, StudyFormat> files() throws IOException {
    Map<Path, StudyFormat> files = new LinkedHashMap<>();
    outputs.forEach(file -> files.put(file, StudyFormat.of(file)));
    Path page = report;
    if (page != null) {
      input.requireReport(page);
      files.put(page, StudyFormat.HTML);
    }
    Path other = against;
    for (Path file : files.keySet()) {
      input.requireOutput(file);
      if (other != null
          && Files.exists(file)
          && Files.exists(other)
          && Files.isSameFile(file, other)) {
        throw new IOException("Cannot write " + file + ": It is the scenario to compare with");
      }
    }
    return files;
  }

  private static void print(StudyResult result, StudyFormat form, Terminal terminal)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    form.write(result, bytes);
    String text = bytes.toString(StandardCharsets.UTF_8);
    if (form == StudyFormat.TEXT) {
      text.lines().forEach(terminal::println);
    } else {
      terminal.out().print(text);
    }
    if (form == StudyFormat.CSV) {
      result.notes().forEach(terminal::warn);
    }
  }
}
