package org.towbar.io.layouts.internal.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Area;
import org.towbar.model.GeoPoint;
import org.towbar.model.Point;

/**
 * The lines and points that a reader found. Lines meet where they share a position. A reader only
 * fills this in; all repairs are left to the clean-up.
 */
public final class Survey {
  private final @Nullable GeoPoint origin;
  private final List<Taxiway> taxiways = new ArrayList<>();
  private final List<RunwayPiece> runways = new ArrayList<>();
  private final List<StandLine> standLines = new ArrayList<>();
  private final List<StandPoint> standPoints = new ArrayList<>();
  private final List<StandPoint> gates = new ArrayList<>();
  private final Map<Point, String> holdingPoints = new LinkedHashMap<>();
  private final Map<Point, String> nodeIds = new LinkedHashMap<>();
  private final Set<Point> keptNodes = new HashSet<>();
  private final List<Area> areas = new ArrayList<>();
  private final List<Area> pavements = new ArrayList<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private boolean sharedLinesAreTaxilanes;

  public Survey(@Nullable GeoPoint origin) {
    this.origin = origin;
  }

  public @Nullable GeoPoint origin() {
    return origin;
  }

  public List<Taxiway> taxiways() {
    return taxiways;
  }

  public List<RunwayPiece> runways() {
    return runways;
  }

  public List<StandLine> standLines() {
    return standLines;
  }

  /** Whether any stand line that serves a row of stands is a taxilane, although not tagged so. */
  public boolean sharedLinesAreTaxilanes() {
    return sharedLinesAreTaxilanes;
  }

  public void setSharedLinesAreTaxilanes(boolean value) {
    sharedLinesAreTaxilanes = value;
  }

  public List<StandPoint> standPoints() {
    return standPoints;
  }

  /** Where passengers board, which stands in for a stand that is not mapped. */
  public List<StandPoint> gates() {
    return gates;
  }

  /** Each with its name, which may be empty. */
  public Map<Point, String> holdingPoints() {
    return holdingPoints;
  }

  /** The ids that the source gives its nodes, where users know them. */
  public Map<Point, String> nodeIds() {
    return nodeIds;
  }

  /** The points that must stay nodes, because flights start or end there. */
  public Set<Point> keptNodes() {
    return keptNodes;
  }

  /** Aprons and terminals. */
  public List<Area> areas() {
    return areas;
  }

  /** Outlines that are only drawn, since they do not tell an apron from a taxiway. */
  public List<Area> pavements() {
    return pavements;
  }

  /** Counts one thing that is left out, under a plural such as {@code truck routes}. */
  public void skip(String sort) {
    skipped.merge(sort, 1, Integer::sum);
  }

  public Map<String, Integer> skipped() {
    return skipped;
  }
}
