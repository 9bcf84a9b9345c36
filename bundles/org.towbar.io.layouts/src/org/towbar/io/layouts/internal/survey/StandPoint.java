package org.towbar.io.layouts.internal.survey;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;
import org.towbar.model.WingspanCode;

/**
 * Where an aircraft parks.
 *
 * @param headingDegrees where its nose points, clockwise from north, or null if unknown
 * @param id the source's own id, which makes it a stand of its own whatever lies near; or empty
 */
public record StandPoint(
    Point position,
    String name,
    @Nullable Double headingDegrees,
    @Nullable WingspanCode largestCode,
    String id) {

  public static StandPoint of(Point position, String name) {
    return new StandPoint(position, name, null, null, "");
  }

  public StandPoint withName(String value) {
    return new StandPoint(position, value, headingDegrees, largestCode, id);
  }
}
