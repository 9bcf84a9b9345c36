package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.towbar.io.Input;
import org.towbar.model.Clock;
import org.towbar.solver.Progress;

class EverySpellingTest {
  private static final int DAYS = Integer.getInteger("towbar.days", 20);
  private static final int SPELLINGS = 8;

  @Test
  void aRandomDayReadsBackTheSameHoweverItIsWritten() throws IOException {
    for (int seed = 0; seed < DAYS; seed++) {
      RandomDay day = new RandomDay(new Random(seed * 7919L));
      List<String> expected =
          day.visits.stream()
              .map(
                  one ->
                      one.flight()
                          + " "
                          + one.type()
                          + " "
                          + one.time().toLocalDateTime()
                          + " "
                          + one.aircraft())
              .sorted()
              .toList();
      ScheduleOptions options =
          Reading.options("zone " + RandomDay.ZONE, "home HOM", "day " + day.day);
      for (int spelling = 0; spelling < SPELLINGS; spelling++) {
        List<Input> files = new ArrayList<>();
        for (byte[] bytes : day.write()) {
          files.add(Input.of("seed " + seed + ", spelling " + spelling, bytes));
        }
        Schedule schedule = Schedules.read(files, Reading.SCENARIO, options, Progress.NONE);
        assertEquals(List.of(), schedule.badRows());
        assertEquals(
            expected,
            schedule.flights().stream()
                .map(
                    one ->
                        one.id()
                            + " "
                            + one.type()
                            + " "
                            + Clock.toDateTime(one.timeMs())
                            + " "
                            + one.aircraft())
                .sorted()
                .toList(),
            () -> schedule.account().lines() + "\n" + files.get(0).head());
      }
    }
  }
}
