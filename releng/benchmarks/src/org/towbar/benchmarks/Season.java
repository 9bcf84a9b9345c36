package org.towbar.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.towbar.io.Input;
import org.towbar.io.schedules.Schedule;
import org.towbar.io.schedules.ScheduleOptions;
import org.towbar.io.schedules.Schedules;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.solver.Progress;

/** Reads one airport's day from a season of SSIM, and from a tenth of that season. */
@State(Scope.Benchmark)
public class Season {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("ddMMMyy", Locale.ENGLISH);
  private static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 29);
  private static final int DAYS = 210;

  /** The number of legs. */
  @Param({"50000", "500000"})
  public String traffic;

  private Path file;

  /** Half of the legs touch the hub. Each lasts for up to a fortnight, on one day of the week. */
  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("season", ".ssim");
    Random random = new Random(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("%-200s\n%-200s\n".formatted("1AIRLINE STANDARD SCHEDULE DATA SET", "2UXA"));
      for (int i = 0; i < Integer.parseInt(traffic); i++) {
        LocalDate first = FIRST_DAY.plusDays(random.nextInt(DAYS));
        int weekday = first.getDayOfWeek().getValue();
        String other =
            "" + (char) ('A' + random.nextInt(7)) + (char) ('A' + random.nextInt(26)) + "X";
        String std = "%02d%02d".formatted(random.nextInt(24), random.nextInt(12) * 5);
        String sta = "%02d%02d".formatted(random.nextInt(24), random.nextInt(12) * 5);
        String leg =
            "3 XA %4d0101J%s%s%-7s %s%s%s+0200  %s%s%s+0200  320"
                .formatted(
                    i % 10_000,
                    DATE.format(first),
                    DATE.format(first.plusWeeks(random.nextInt(3))),
                    " ".repeat(weekday - 1) + weekday,
                    i % 4 == 0 ? "HUB" : other,
                    std,
                    std,
                    i % 4 == 1 ? "HUB" : i % 4 == 0 ? other : "ZZZ",
                    sta,
                    sta);
        out.write("%-194s%06d\n".formatted(leg.toUpperCase(Locale.ROOT), i));
      }
      out.write("%-200s\n".formatted("5 XA"));
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Schedule day() throws IOException {
    ScheduleOptions options =
        ScheduleOptions.DEFAULTS
            .with("home", "HUB")
            .with("day", "2026-07-01")
            .with("zone", "Europe/Stockholm");
    return Schedules.read(
        List.of(Input.of(file)), Scenario.of("", Layout.EMPTY, List.of()), options, Progress.NONE);
  }
}
