package org.towbar.solver;

import java.util.ArrayList;
import java.util.List;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Link;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.Polyline;
import org.towbar.model.RunwayAxis;

/** Gives the links that leave a runway at a shallow angle the speed of a rapid exit. */
final class RapidExits {

  /**
   * Against the runway, measured from the exit's start. Rapid exits are built at 25 to 45 degrees.
   */
  static final double STEEPEST_DEGREES = 40;

  /** By then an aircraft is down to taxi speed. */
  private static final double BRAKING_METRES = 240;

  private RapidExits() {}

  static Network addTo(Network network, Layout layout, double metresPerSecond) {
    LinksAt linksAt = new LinksAt(network);
    List<Link> links = new ArrayList<>(network.links());
    for (RunwayAxis axis : RunwayAxis.all(layout)) {
      for (int vertex = 0; axis.hasDirection() && vertex < network.vertices().size(); vertex++) {
        if (network.vertex(vertex).runways().contains(axis.runway())) {
          for (int first : linksAt.of(vertex)) {
            for (int link : follow(network, linksAt, axis, vertex, first)) {
              Link old = links.get(link);
              boolean ownSpeed = layout.edge(old.edgeIds().get(0)).speedMetresPerSecond() != null;
              long ms = Math.max(1, Math.round(1000 * old.metres() / metresPerSecond));
              links.set(link, ownSpeed || ms >= old.ms() ? old : old.withMs(ms));
            }
          }
        }
      }
    }
    return new Network(network.vertices(), links);
  }

  /** The links of a rapid exit that begins with the given one, up to its first fork; or none. */
  private static List<Integer> follow(
      Network network, LinksAt linksAt, RunwayAxis axis, int start, int first) {
    List<Integer> links = new ArrayList<>();
    double metres = 0;
    int at = start;
    for (int link = first;
        network.link(link).kind() == EdgeKind.TAXIWAY
            && metres + network.link(link).metres() <= BRAKING_METRES
            && !links.contains(link); ) {
      at = network.link(link).otherEnd(at);
      double bearing = network.vertex(start).position().bearingTo(network.vertex(at).position());
      if (Polyline.angleBetween(bearing, axis.bearing()) > STEEPEST_DEGREES) {
        break;
      }
      links.add(link);
      metres += network.link(link).metres();
      List<Integer> onward = linksAt.of(at);
      if (onward.size() != 2) {
        break;
      }
      link = onward.get(onward.get(0) == link ? 1 : 0);
    }
    // The curve into a right-angled exit begins at a shallow angle too.
    return metres >= Exits.TURN_OFF_METRES ? links : List.of();
  }
}
