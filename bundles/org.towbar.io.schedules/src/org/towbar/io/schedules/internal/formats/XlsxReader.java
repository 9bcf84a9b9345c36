package org.towbar.io.schedules.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.io.schedules.reader.ScheduleReader;

/** Reads the visible sheets of an xlsx file as text. */
@Component
public final class XlsxReader implements ScheduleReader {
  private static final long MOST_PACKED_BYTES = 64L << 20;
  private static final long MOST_UNPACKED_BYTES = 512L << 20;

  @Override
  public String label() {
    return "Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx");
  }

  @Override
  public boolean recognises(Input input) {
    return Readers.startsWith(input, "PK\u0003\u0004");
  }

  @Override
  public void read(Input input, RowSink sink) throws IOException {
    if (input.sizeBytes() > MOST_PACKED_BYTES) {
      throw input.error(0, "The workbook is larger than the limit of 64 MB");
    }
    try (InputStream bytes = input.stream()) {
      byte[] packed = bytes.readAllBytes();
      requireSound(packed, input, sink);
      sheets(new ByteArrayInputStream(packed), input, sink);
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with whatever exception it happens to cause.
      throw input.error(0, "This is not an xlsx workbook, or it is damaged or cut off", e);
    }
  }

  /** The library would unpack any amount, and does not look at the parts' checksums. */
  private static void requireSound(byte[] packed, Input input, RowSink sink) throws IOException {
    try (var channel = new SeekableInMemoryByteChannel(packed);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (var in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            sink.checkCancelled();
            total += count;
            if (total > MOST_UNPACKED_BYTES) {
              throw input.error(0, "The workbook unpacks to more than the limit of 512 MB");
            }
          }
          if (in.getChecksum().getValue() != part.getCrc()) {
            throw new ZipException(part.getName() + " does not match its checksum");
          }
        }
      }
    }
  }

  private static void sheets(InputStream bytes, Input input, RowSink sink) throws IOException {

    try (ReadableWorkbook book = new ReadableWorkbook(bytes, new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          sink.sheet(sheet.getName());
          rows(sheet, book.isDate1904(), sink);
        }
      }
    }
  }

  private static void rows(Sheet sheet, boolean from1904, RowSink sink) throws IOException {

    try (var stream = sheet.openStream()) {
      for (var next = stream.iterator(); next.hasNext(); ) {
        sink.checkCancelled();
        var row = next.next();
        List<String> cells = row.stream().map(cell -> text(cell, from1904)).toList();
        sink.row(row.getRowNum(), cells);
      }
    }
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return ExcelNumbers.text(
          number.doubleValue(),
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.requireNonNullElse(cell.getDataFormatString(), ""),
          from1904);
    }
    return cell.getText();
  }
}
