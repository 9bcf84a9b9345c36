package org.towbar.io.layouts.internal.survey;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;

/**
 * All or part of a runway.
 *
 * @param name as mapped, perhaps empty
 */
public record RunwayPiece(
    Role role, List<Point> points, String name, @Nullable Double widthMetres) {
  /** What the points describe, most telling first. */
  public enum Role {
    CENTRE_LINE,
    OUTLINE,
    /** A stopway or blast pad, which counts only as far as a taxiway joins it. */
    OVERRUN
  }
}
