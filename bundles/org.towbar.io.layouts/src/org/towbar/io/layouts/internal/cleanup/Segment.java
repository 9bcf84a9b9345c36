package org.towbar.io.layouts.internal.cleanup;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.layouts.internal.survey.Traits;
import org.towbar.model.EdgeKind;
import org.towbar.model.Point;
import org.towbar.model.Polyline;

/** A straight piece of line between two joints. */
final class Segment {
  final Joint from;
  final Joint to;
  Traits traits;

  /** The source's id for the line that it is part of, or empty. */
  String id = "";

  /** The source's own length, where it has one. */
  @Nullable Double givenMetres;

  boolean taxiable;

  Segment(Joint from, Joint to, Traits traits) {
    this.from = from;
    this.to = to;
    this.traits = traits;
  }

  Joint other(Joint end) {
    return end == from ? to : from;
  }

  double metres() {
    Double given = givenMetres;
    return given != null ? given : from.position.distanceTo(to.position);
  }

  Point foot(Point point) {
    return point.nearestOn(from.position, to.position);
  }

  double distanceTo(Point point) {
    return foot(point).distanceTo(point);
  }

  Polyline line() {
    return Polyline.of(from.position, to.position);
  }

  boolean isRunway() {
    return traits.kind() == EdgeKind.RUNWAY;
  }

  boolean isTaxiway() {
    return traits.kind() == EdgeKind.TAXIWAY || traits.kind() == EdgeKind.APRON;
  }

  boolean isLeadIn() {
    return traits.kind() == EdgeKind.LEAD_IN;
  }

  boolean isUsable() {
    return !isRunway() || taxiable;
  }

  /** What to call it in a note. */
  String label() {
    String sort = isRunway() ? "runway " : "taxiway ";
    return traits.name().isEmpty() ? "an unnamed taxiway" : sort + traits.name();
  }
}
