package org.towbar.io.layouts.internal.survey;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.EdgeKind;
import org.towbar.model.WingspanCode;

/**
 * What holds along a whole line. Pieces with equal traits can become one edge.
 *
 * @param gradeSeparated a bridge or tunnel, which does not meet what it crosses
 */
public record Traits(
    EdgeKind kind,
    String name,
    boolean oneWay,
    @Nullable Double widthMetres,
    @Nullable WingspanCode largestCode,
    boolean gradeSeparated) {

  public static Traits of(EdgeKind kind, String name) {
    return new Traits(kind, name, false, null, null, false);
  }

  public Traits withName(String value) {
    return new Traits(kind, value, oneWay, widthMetres, largestCode, gradeSeparated);
  }

  public Traits withKind(EdgeKind value) {
    return new Traits(value, name, oneWay, widthMetres, largestCode, gradeSeparated);
  }

  public Traits withLargestCode(@Nullable WingspanCode value) {
    return new Traits(kind, name, oneWay, widthMetres, value, gradeSeparated);
  }
}
