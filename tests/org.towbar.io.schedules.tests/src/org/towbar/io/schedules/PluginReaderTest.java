package org.towbar.io.schedules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

class PluginReaderTest {
  /** Reads lines such as "!XY1 0800", and fails on any other. */
  private static final class BangReader implements ScheduleReader {
    @Override
    public String label() {
      return "Bang";
    }

    @Override
    public List<String> extensions() {
      return List.of("bang");
    }

    @Override
    public boolean recognises(Input input) {
      return input.head().startsWith("!");
    }

    @Override
    public void read(Input input, RowSink sink) throws IOException {
      sink.headings(List.of("flight", "STD (UTC)"));
      int line = 0;
      for (String text : input.head().split("\n")) {
        sink.row(++line, List.of(text.substring(1, 4), text.substring(5)));
      }
    }
  }

  @Test
  void aRegisteredReadersRowsAreReadLikeAnyOthers() throws IOException {
    var service =
        FrameworkUtil.getBundle(Schedules.class)
            .getBundleContext()
            .registerService(ScheduleReader.class, new BangReader(), null);
    try {
      Schedule schedule = Reading.read("!XY1 0800", Reading.options("zone UTC+2"));
      assertEquals(List.of("XY1 > 10:00:00"), Reading.spelt(schedule));
      assertEquals("Read 1 row of schedule (Bang)", schedule.account().lines().get(0));
      assertTrue(Schedules.extensions().containsAll(List.of("csv", "xls", "bang")));
      Reading.assertRefused("!", 0, "The schedule reader from plug-in");
    } finally {
      service.unregister();
    }
  }
}
