package org.towbar.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.AtomicFile;
import org.towbar.model.Scenario;
import org.towbar.study.Parameter;
import org.towbar.study.Study;
import org.towbar.study.StudyKind;
import org.towbar.study.kept.Kept;
import org.towbar.study.kept.Origin;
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
      description =
          "options, bottleneck, uncertainty, growth, pushback, closures, rerouting or capacity. Default: uncertainty, or options with several --against.")
  private @Nullable String kind;

  @Option(
      names = "--against",
      paramLabel = "INPUT",
      description =
          "options and uncertainty: a scenario to compare on the same random days. For options it may be repeated.")
  private List<Path> against = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  private String format = "text";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Also write the result as .csv, .json, .html or .replay.html. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a self-contained report.")
  private @Nullable Path report;

  @Option(
      names = "--keep",
      description = "Keep the result beside the scenario; 'towbar kept' lists what is kept.")
  private boolean keep;

  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private VariantOptions variant = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "options and uncertainty: how many varied days to solve. Default: 30 and 200.")
  void replications(String value) {
    options.put(Parameter.REPLICATIONS, value);
  }

  @Option(
      names = "--ready-spread",
      paramLabel = "SECONDS",
      description = "options and uncertainty: the standard deviation of ready times. Default: 120.")
  void readySpread(String value) {
    options.put(Parameter.READY_SPREAD, value);
  }

  @Option(
      names = "--pushback-spread",
      paramLabel = "PERCENT",
      description = "options and uncertainty: the standard deviation of pushbacks. Default: 20.")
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

  @Option(
      names = "--time-cost",
      paramLabel = "AMOUNT",
      description = "options: the cost of an aircraft's minute, without fuel. Default: 30.")
  void timeCost(String value) {
    options.put(Parameter.TIME_COST, value);
  }

  @Option(
      names = "--fuel-price",
      paramLabel = "AMOUNT",
      description = "options: for a kg. Default: 0.8.")
  void fuelPrice(String value) {
    options.put(Parameter.FUEL_PRICE, value);
  }

  @Option(
      names = "--co2-price",
      paramLabel = "AMOUNT",
      description = "options: for a tonne. Default: 80.")
  void co2Price(String value) {
    options.put(Parameter.CO2_PRICE, value);
  }

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description = "options: the label of all amounts. Default: EUR.")
  void currency(String value) {
    options.put(Parameter.CURRENCY, value);
  }

  @Option(
      names = "--days-a-year",
      paramLabel = "N",
      description = "options: how many days are like this one. Default: 365.")
  void daysAYear(String value) {
    options.put(Parameter.DAYS_A_YEAR, value);
  }

  @Option(
      names = "--build-costs",
      paramLabel = "LIST",
      description = "options: the millions that each costs to build, for its payback.")
  void buildCosts(String value) {
    options.put(Parameter.BUILD_COSTS, value);
  }

  @Option(
      names = "--relieve",
      paramLabel = "N",
      description = "bottleneck: how many of the worst to relieve. Default: 5.")
  void relieve(String value) {
    options.put(Parameter.RELIEVE, value);
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    StudyKind asked = kind();
    StudyFormat form = Parsers.keyword("--format", StudyFormat.class, format);
    threads.apply();
    Map<Path, StudyFormat> files = files();
    files
        .values()
        .forEach(
            each -> each.requirePlans(asked == StudyKind.OPTIONS || asked == StudyKind.BOTTLENECK));
    List<Origin> origins = keep ? origins() : List.of();
    Scenario loaded = load(input, asked, terminal);
    Scenario scenario = variant.applyTo(loaded);
    if (!asked.usesScenarioVariant()
        && asked != StudyKind.BOTTLENECK
        && !scenario.settings().equals(loaded.settings())) {
      terminal.warn("This study runs several variants, whatever --method and --pushback say");
    }
    List<Scenario> others = new ArrayList<>();
    for (Path file : against) {
      others.add(variant.applyTo(load(input.forFile(file), asked, terminal)));
    }
    if (asked == StudyKind.OPTIONS) {
      nameApart(scenario, others);
    }
    StudyResult result = new Study(asked, scenario, others, options).run(terminal.progress());
    for (Map.Entry<Path, StudyFormat> file : files.entrySet()) {
      AtomicFile.write(file.getKey(), out -> file.getValue().write(result, out));
    }
    print(result, form, terminal);
    if (keep) {
      Path folder = Kept.study(result, LocalDateTime.now(), origins).folder();
      if (form == StudyFormat.TEXT) {
        terminal.println("Kept in " + folder);
      }
    }
    return result.allRouted() ? ExitStatus.DONE : ExitStatus.FAULTS;
  }

  /** An options study allocates the stands itself, so that its scenarios can share them. */
  private static Scenario load(InputOptions from, StudyKind asked, Terminal terminal)
      throws IOException {
    if (asked.makesTraffic()) {
      return from.load(terminal);
    }
    return asked == StudyKind.OPTIONS ? from.loadAsGiven(terminal) : from.loadWithFlights(terminal);
  }

  private List<Origin> origins() throws IOException {
    List<Origin> origins = new ArrayList<>(List.of(input.origin()));
    for (Path file : against) {
      origins.add(KeptCommand.origin(file));
    }
    return origins;
  }

  private StudyKind kind() {
    String typed = kind;
    if (typed != null) {
      return Parsers.keyword("--kind", StudyKind.class, typed);
    }
    return against.size() > 1 ? StudyKind.OPTIONS : StudyKind.UNCERTAINTY;
  }

  /** An option that is a copy of a file still has that one's name, so it takes its own file's. */
  private void nameApart(Scenario baseline, List<Scenario> others) {
    List<String> names =
        Stream.concat(Stream.of(baseline), others.stream()).map(Scenario::name).toList();
    for (int i = 0; i < others.size(); i++) {
      if (Collections.frequency(names, others.get(i).name()) > 1) {
        others.set(
            i,
            others
                .get(i)
                .withName(
                    String.valueOf(against.get(i).getFileName()).replaceFirst("\\.towbar$", "")));
      }
    }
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
    for (Path file : files.keySet()) {
      input.requireOutput(file);
      for (Path other : against) {
        if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
          throw new IOException("Cannot write " + file + ": It is the scenario to compare with");
        }
      }
    }
    return files;
  }

  static void print(StudyResult result, StudyFormat form, Terminal terminal) throws IOException {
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
