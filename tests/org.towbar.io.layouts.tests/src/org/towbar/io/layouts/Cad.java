package org.towbar.io.layouts;

import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.solver.Progress;

/** A DXF file that is put together from group codes and their values. */
final class Cad {
  private final StringBuilder header = new StringBuilder();
  private final StringBuilder tables = new StringBuilder();
  private final StringBuilder blocks = new StringBuilder();
  private final StringBuilder entities = new StringBuilder();

  /** The airport of {@link Sketch#airport}, whose lines cross with no point in common. */
  static Cad airport() {
    return new Cad()
        .line("RWY_CL", 0, 0, 2000, 0)
        .line("TWY_CL", -3, 200, 2003, 200)
        .line("TWY_CL", 0, 0, 0, 203)
        .line("TWY_CL", 2000, 1, 2000, 199);
  }

  /** The words alternate between a code and its value. */
  static String groups(String words) {
    return String.join("\n", words.strip().split("\\s+")).replace('~', ' ') + "\n";
  }

  Cad add(String words) {
    entities.append(groups("0 " + words));
    return this;
  }

  Cad line(String layer, double x1, double y1, double x2, double y2) {
    return add("LINE 8 %s 10 %s 20 %s 11 %s 21 %s".formatted(layer, x1, y1, x2, y2));
  }

  Cad text(String layer, double x, double y, String words) {
    return add("TEXT 8 %s 10 %s 20 %s 1 %s".formatted(layer, x, y, words));
  }

  Cad block(String name, String content) {
    blocks.append(groups("0 BLOCK 2 " + name + " 10 0 20 0 " + content + " 0 ENDBLK"));
    return this;
  }

  Cad frozen(String layer) {
    tables.append(groups("0 LAYER 2 " + layer + " 70 1"));
    return this;
  }

  Cad unit(int code) {
    header.append(groups("9 $INSUNITS 70 " + code));
    return this;
  }

  /** The same drawing as a block, inserted with the given further groups. */
  Cad inserted(String placement) {
    blocks.append(groups("0 BLOCK 2 ALL 10 0 20 0")).append(entities).append(groups("0 ENDBLK"));
    entities.setLength(0);
    return add("INSERT 8 0 2 ALL " + placement);
  }

  String text() {
    return section("HEADER", header)
        + section("TABLES", tables)
        + section("BLOCKS", blocks)
        + section("ENTITIES", entities)
        + "0\nEOF\n";
  }

  private static String section(String name, CharSequence content) {
    return groups("0 SECTION 2 " + name) + content + groups("0 ENDSEC");
  }

  Result read() {
    return Result.of(text());
  }

  Result read(ImportOptions options) throws BadInputException {
    return new Result(Documents.open(Input.ofText("plan.dxf", text()), options, Progress.NONE));
  }
}
