package org.towbar.ui.editor.internal.tools;

import java.util.List;
import org.towbar.model.Figures;
import org.towbar.model.Point;
import org.towbar.model.Polyline;
import org.towbar.model.Settings;
import org.towbar.ui.editor.internal.commands.Anchor;
import org.towbar.ui.editor.internal.policies.Proposal;
import org.towbar.ui.editor.internal.viewer.MapViewer;

/** A tape measure, which also gives the time to taxi that far. */
record MeasureSketch(MapViewer viewer) implements Sketch {
  @Override
  public String prompt(int clicks) {
    return clicks == 0
        ? "Click where to measure from."
        : "Click to go round a corner. Esc starts again.";
  }

  @Override
  public Proposal propose(List<Anchor> anchors) {
    List<Point> points = Sketch.positions(anchors);
    return Proposal.aiming(Sketch.last(anchors), points.size() < 2 ? "" : reading(anchors))
        .withGuide(points);
  }

  private String reading(List<Anchor> anchors) {
    double metres = new Polyline(Sketch.positions(anchors)).lengthMetres();
    double speed = viewer.open().scenario().settings().get(Settings.SPEED);
    return (anchors.size() == 2 ? Sketch.lastLeg(anchors) : Figures.metres(metres) + " in all")
        + ", "
        + Figures.duration(Math.round(metres / speed * 1000))
        + " to taxi";
  }

  @Override
  public boolean isComplete(List<Anchor> clicks) {
    return false;
  }

  @Override
  public Proposal conclude(List<Anchor> clicks) {
    viewer.feedback().prompt("Measured " + reading(clicks) + ". Click to measure again.");
    return propose(clicks);
  }
}
