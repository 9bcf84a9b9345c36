package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

/** Recognises Excel's format of before 2007. Apache POI is loaded only once such a file is read. */
@Component
public final class XlsReader implements ScheduleReader {
  @Override
  public String label() {
    return "xls";
  }

  @Override
  public List<String> extensions() {
    return List.of("xls");
  }

  @Override
  public boolean recognises(Input input) {
    return Readers.startsWith(input, "\u00d0\u00cf\u0011\u00e0");
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    if (input.sizeBytes() > XlsxArchive.MOST_PACKED_BYTES) {
      throw input.error(0, "The workbook is larger than the limit of 64 MB");
    }
    // POI logs through Log4j, which would complain on standard error of having no back end.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    XlsBook.read(input, sink);
  }
}
