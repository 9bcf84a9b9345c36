package org.towbar.io.schedules.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towbar.io.Input;
import org.towbar.io.schedules.internal.table.Cells;
import org.towbar.io.schedules.reader.RowSink;
import org.towbar.model.Clock;

/** Reads a workbook's strings and number formats, and with them its sheets. */
final class XlsxBook {
  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final NumberFormat GENERAL = new NumberFormat(0, "");

  private final XlsxArchive archive;
  private final Input input;
  private final RowSink sink;
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private boolean from1904;
  private boolean recalculates;
  private boolean inCellStyles;
  private int row;
  private int column;

  private record NumberFormat(int id, String code) {}

  /** What a cell or a shared string holds. It is saved if it has a value, even an empty one. */
  private record CellContent(String text, boolean saved, boolean formula) {}

  XlsxBook(XlsxArchive archive, Input input, RowSink sink) {
    this.archive = archive;
    this.input = input;
    this.sink = sink;
  }

  void read() throws IOException {
    if (archive.has("content.xml") || archive.has("xl/workbook.bin")) {
      throw input.error(0, "This is an ods or xlsb workbook. Save it as xlsx or CSV");
    }
    if (!archive.has("_rels/.rels")) {
      throw input.error(0, "This is a zip file, and not an xlsx workbook. Unpack it first");
    }
    String book =
        archive.links("").stream()
            .filter(link -> link.kind().equals("officeDocument"))
            .findFirst()
            .orElseThrow(() -> new IOException("It names no workbook"))
            .target();
    Map<String, String> sheetParts = new HashMap<>();
    for (XlsxArchive.PartLink link : archive.links(book)) {
      switch (link.kind()) {
        case "sharedStrings" -> readStrings(link.target());
        case "styles" -> readStyles(link.target());
        case "worksheet" -> sheetParts.put(link.id(), link.target());
        default -> {
          // Themes, charts and macros hold no cells.
        }
      }
    }
    for (Map.Entry<String, String> sheet : visibleSheets(book).entrySet()) {
      if (sheetParts.containsKey(sheet.getKey())) {
        readSheet(sheetParts.get(sheet.getKey())).writeAs(sheet.getValue());
      }
    }
  }

  /** Their names, by the ids of their links. */
  private Map<String, String> visibleSheets(String book) throws IOException {
    Map<String, String> sheets = new LinkedHashMap<>();
    archive.read(
        book,
        (name, xml) -> {
          from1904 |= name.equals("workbookPr") && XlsxArchive.isTrue(xml, "date1904");
          recalculates |= name.equals("calcPr") && XlsxArchive.isTrue(xml, "fullCalcOnLoad");
          if (name.equals("sheet") && XlsxArchive.attribute(xml, "state").matches("|visible")) {
            sheets.put(XlsxArchive.attribute(xml, "id"), XlsxArchive.attribute(xml, "name"));
          }
        });
    return sheets;
  }

  private void readStrings(String part) throws IOException {
    if (archive.has(part)) {
      archive.read(
          part,
          (name, xml) -> {
            if (name.equals("si")) {
              sink.checkCancelled();
              strings.add(content(xml).text());
            }
          });
    }
  }

  private void readStyles(String part) throws IOException {
    Map<String, String> codes = new HashMap<>();
    archive.read(
        part,
        (name, xml) -> {
          String id = XlsxArchive.attribute(xml, "numFmtId");
          if (name.equals("numFmt")) {
            codes.putIfAbsent(id, XlsxArchive.attribute(xml, "formatCode"));
          } else if (name.equals("cellXfs") || name.equals("cellStyleXfs")) {
            inCellStyles = name.equals("cellXfs");
          } else if (name.equals("xf") && inCellStyles) {
            styles.add(
                id.isEmpty()
                    ? GENERAL
                    : new NumberFormat(Integer.parseInt(id), codes.getOrDefault(id, "")));
          }
        });
  }

  /** Rows and cells need not state their places: each then follows the one before. */
  private SheetGrid readSheet(String part) throws IOException {
    SheetGrid grid = new SheetGrid(input, sink);
    row = 0;
    archive.read(
        part,
        (name, xml) -> {
          String place = XlsxArchive.attribute(xml, name.equals("mergeCell") ? "ref" : "r");
          if (name.equals("row")) {
            row = place.isEmpty() ? row + 1 : Integer.parseInt(place);
            column = -1;
            if (XlsxArchive.isTrue(xml, "hidden")) {
              grid.hide(row);
            }
          } else if (name.equals("c")) {
            column = place.isEmpty() ? column + 1 : columnOf(address(place));
            row = place.isEmpty() ? Math.max(1, row) : rowOf(address(place));
            grid.set(row, column, cell(xml));
          } else if (name.equals("mergeCell") && place.contains(":")) {
            Matcher first = address(place.substring(0, place.indexOf(':')));
            grid.merge(
                rowOf(first),
                rowOf(address(place.substring(place.indexOf(':') + 1))),
                columnOf(first));
          }
        });
    return grid;
  }

  private static Matcher address(String text) throws IOException {
    Matcher parts = ADDRESS.matcher(text);
    if (!parts.matches()) {
      throw new IOException(text + " is not a cell's address");
    }
    return parts;
  }

  private static int columnOf(Matcher address) {
    return address
            .group(1)
            .toUpperCase(Locale.ROOT)
            .chars()
            .reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1)
        - 1;
  }

  private static int rowOf(Matcher address) {
    return Math.max(1, Integer.parseInt(address.group(2)));
  }

  private String cell(XMLStreamReader xml) throws IOException, XMLStreamException {
    String type = XlsxArchive.attribute(xml, "t");
    String style = XlsxArchive.attribute(xml, "s");
    CellContent content = content(xml);
    String value = content.text().strip();
    // A program that cannot calculate saves no result, or a zero with a request to recalculate.
    if (content.formula()
        && (!content.saved()
            || value.isEmpty() && !type.equals("str")
            || value.equals("0") && recalculates)) {
      return Cells.UNCALCULATED;
    }
    if (value.isEmpty()) {
      return "";
    }
    int styleIndex = style.isEmpty() ? 0 : Integer.parseUnsignedInt(style);
    NumberFormat format =
        styleIndex >= 0 && styleIndex < styles.size() ? styles.get(styleIndex) : GENERAL;
    return switch (type) {
      case "s" -> sharedString(Integer.parseInt(value));
      case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
      case "d" -> isoTime(value);
      case "", "n" -> number(value, format);
      default -> value;
    };
  }

  private String sharedString(int index) throws IOException {
    if (index < 0 || index >= strings.size()) {
      throw new IOException("There is no string " + index);
    }
    return strings.get(index);
  }

  private String number(String value, NumberFormat format) {
    try {
      return ExcelNumbers.text(Double.parseDouble(value), format.id(), format.code(), from1904);
    } catch (NumberFormatException e) {
      // Some programs write text without saying so.
      return value;
    }
  }

  /** A sheet's times have no zone, whatever the Z says, and miss their second by a hair. */
  private static String isoTime(String value) {
    String bare =
        value
            .replaceFirst("Z$", "")
            .replaceFirst("^(1899-12-3[01])?T", "")
            .replaceFirst("(\\.\\d{3})\\d+$", "$1");
    OptionalLong ms = Clock.parse(bare);
    return ms.isPresent() ? Clock.format(Math.round(ms.getAsLong() / 1000.0) * 1000) : bare;
  }

  /** Reads to the end of a cell or a shared string, joining its runs of text. */
  private CellContent content(XMLStreamReader xml) throws IOException, XMLStreamException {
    StringBuilder value = new StringBuilder();
    boolean saved = false;
    boolean formula = false;
    List<String> open = new ArrayList<>(List.of(xml.getLocalName()));
    while (!open.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.add(xml.getLocalName());
        formula |= xml.getLocalName().equals("f");
        saved |= isValue(open);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.remove(open.size() - 1);
      } else if ((xml.isCharacters() || event == XMLStreamConstants.CDATA) && isValue(open)) {
        value.append(xml.getText());
        if (value.length() > RowSink.LONGEST_CELL) {
          throw SheetCollector.cellTooLong(input, row);
        }
      }
    }
    return new CellContent(unescaped(value.toString()), saved, formula);
  }

  /** The text inside rPh is a guide to pronunciation. */
  private static boolean isValue(List<String> open) {
    String name = open.get(open.size() - 1);
    return name.equals("v") || name.equals("t") && !open.get(open.size() - 2).equals("rPh");
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
