package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.towbar.io.BadInputException;
import org.towbar.io.Input;
import org.towbar.io.schedules.reader.RowSink;

/** Reads the visible sheets of an xls workbook with Apache POI. */
final class XlsBook {
  private XlsBook() {}

  static void read(Input input, RowSink sink) throws IOException {
    try (InputStream bytes = input.stream();
        POIFSFileSystem container = new POIFSFileSystem(bytes)) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw locked(input);
      }
      try (HSSFWorkbook book = new HSSFWorkbook(container, false)) {
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
          if (book.getSheetVisibility(i) == SheetVisibility.VISIBLE) {
            SheetGrid grid = new SheetGrid(input, sink);
            fill(grid, book.getSheetAt(i), book.getInternalWorkbook().isUsing1904DateWindowing());
            grid.writeAs(book.getSheetName(i));
          }
        }
      }
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw locked(input);
    } catch (OldFileFormatException e) {
      throw input.error(0, "This workbook is from Excel 95 or earlier. Save it as xlsx or CSV", e);
    } catch (IOException | RuntimeException e) {
      // The library reports damage with whatever exception it happens to cause.
      throw input.error(0, "This is not an xls workbook, or it is damaged or cut off", e);
    }
  }

  private static BadInputException locked(Input input) {
    return input.error(0, "The workbook has a password. Save it without one");
  }

  private static void fill(SheetGrid grid, HSSFSheet sheet, boolean from1904)
      throws BadInputException {
    for (Row row : sheet) {
      if (row.getZeroHeight()) {
        grid.hide(row.getRowNum() + 1);
      }
      for (Cell cell : row) {
        grid.set(row.getRowNum() + 1, cell.getColumnIndex(), text(cell, from1904));
      }
    }
    for (CellRangeAddress merged : sheet.getMergedRegions()) {
      grid.merge(merged.getFirstRow() + 1, merged.getLastRow() + 1, merged.getFirstColumn());
    }
  }

  private static String text(Cell cell, boolean from1904) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return switch (type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      case NUMERIC ->
          ExcelNumbers.text(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""),
              from1904);
      default -> "";
    };
  }
}
