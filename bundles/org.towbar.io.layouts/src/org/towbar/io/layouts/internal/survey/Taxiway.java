package org.towbar.io.layouts.internal.survey;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Point;

/**
 * A centre line. Its kind is {@link EdgeKind#RUNWAY} where the source routes along a runway.
 *
 * @param id the source's own id if users know it, or else empty
 * @param lengthMetres the source's own length, or null to measure the line
 */
public record Taxiway(List<Point> points, Traits traits, String id, @Nullable Double lengthMetres) {
  public static Taxiway of(List<Point> points, Traits traits) {
    return new Taxiway(points, traits, "", null);
  }
}
