package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

/**
 * Reads the visible sheets of an xlsx workbook. Apache POI and fastexcel both refuse Excel's Strict
 * format and its cells with ISO dates, so the XML is read here, by its local names alone.
 */
@Component
public final class XlsxReader implements ScheduleReader {
  @Override
  public String label() {
    return "xlsx";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm");
  }

  @Override
  public boolean recognises(Input input) {
    return Readers.startsWith(input, "PK\u0003\u0004");
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    try (XlsxArchive archive = new XlsxArchive(input, sink)) {
      new XlsxBook(archive, input, sink).read();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw input.error(0, "This is not an xlsx workbook, or it is damaged or cut off", e);
    }
  }
}
