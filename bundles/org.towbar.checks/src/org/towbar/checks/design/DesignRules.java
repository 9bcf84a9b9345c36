package org.towbar.checks.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towbar.model.AircraftType;
import org.towbar.model.DesignSettings;
import org.towbar.model.DesignSettings.Clearance;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.RecatClass;
import org.towbar.model.Scenario;
import org.towbar.model.SizeClass;
import org.towbar.model.StandRules;
import org.towbar.model.WingspanCode;

/** What a scenario's edges and stands are designed for, and the clearances that follow from it. */
public final class DesignRules {
  /** The length of a long aircraft of each code letter, from A to F. */
  private static final List<Double> LENGTHS_METRES = List.of(13.0, 27.0, 40.0, 55.0, 71.0, 76.0);

  private final Scenario scenario;

  public DesignRules(Scenario scenario) {
    this.scenario = scenario;
  }

  Layout layout() {
    return scenario.layout();
  }

  /** The open taxiways and taxilanes. A lead-in is meant to run close to parked aircraft. */
  List<Edge> taxiways() {
    return layout().edges().stream()
        .filter(
            edge ->
                !edge.closed()
                    && (edge.kind() == EdgeKind.TAXIWAY || edge.kind() == EdgeKind.APRON))
        .filter(
            edge ->
                Stream.of(edge.from(), edge.to())
                    .noneMatch(id -> layout().node(id).kind() == NodeKind.STAND))
        .toList();
  }

  WingspanCode code(Edge edge) {
    WingspanCode own = edge.largestCode();
    return own != null ? own : scenario.settings().get(DesignSettings.CODE);
  }

  /** The widest aircraft that a stand is limited to, if it has a limit. */
  Optional<Double> largestSpanMetres(Node stand) {
    WingspanCode code = stand.largestCode();
    Double ruled = scenario.operations().standRules().of(stand.id()).largestSpanMetres();
    List<Double> limits = new ArrayList<>();
    if (code != null) {
      limits.add(widestMetres(code));
    }
    if (ruled != null) {
      limits.add(ruled);
    }
    return limits.stream().min(Double::compare);
  }

  /** The largest aircraft that a stand takes. */
  public AircraftType aircraft(Node stand) {
    double span =
        largestSpanMetres(stand).orElse(widestMetres(scenario.settings().get(DesignSettings.CODE)));
    // A limit of exactly 36 m is how stand tables write code C.
    WingspanCode code = WingspanCode.of(span - 0.01);
    span = Math.min(span, widestMetres(code));
    double length = LENGTHS_METRES.get(code.ordinal()) * span / code.limitMetres();
    return new AircraftType(
        "code " + code,
        SizeClass.MEDIUM,
        2,
        0,
        span,
        length,
        RecatClass.estimate(SizeClass.MEDIUM, span));
  }

  /** A code letter admits the spans below its limit. */
  private static double widestMetres(WingspanCode code) {
    return code.limitMetres() - 0.01;
  }

  public double metres(Clearance clearance, WingspanCode code) {
    return scenario.settings().get(clearance.setting(code));
  }

  /** The largest of a row's figures, which need not be code F's once they are edited. */
  double mostMetres(Clearance clearance) {
    return Arrays.stream(WingspanCode.values())
        .mapToDouble(code -> metres(clearance, code))
        .max()
        .orElseThrow();
  }

  boolean excludeEachOther(Node stand, Node other) {
    StandRules rules = scenario.operations().standRules();
    return rules.of(stand.id()).excludes().contains(other.id())
        || rules.of(other.id()).excludes().contains(stand.id());
  }
}
