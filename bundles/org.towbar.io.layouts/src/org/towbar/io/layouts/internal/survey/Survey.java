package org.towbar.io.layouts.internal.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.io.BadInputException;
import org.towbar.io.ImportOptions;
import org.towbar.io.Input;
import org.towbar.io.Note;
import org.towbar.model.Area;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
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
  private final List<MappedThreshold> thresholds = new ArrayList<>();
  private boolean sharedLinesAreTaxilanes = true;
  private String code = "";
  private final List<Note> notes = new ArrayList<>();

  public Survey(@Nullable GeoPoint origin) {
    this.origin = origin;
  }

  public @Nullable GeoPoint origin() {
    return origin;
  }

  /** As {@link Layout#code}. */
  public String code() {
    return code;
  }

  public void setCodes(String icao, String iata) {
    code = (icao + " " + iata).strip().toUpperCase(Locale.ROOT);
  }

  public List<MappedThreshold> thresholds() {
    return thresholds;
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

  /** Takes the user's choice of how shared stand lines are read. */
  public void readSharedLines(ImportOptions options, Input input) throws BadInputException {
    String value = options.get("shared-lines").orElse("taxilanes");
    if (!value.equals("lead-ins") && !value.equals("taxilanes")) {
      throw input.error(0, "The import option shared-lines is lead-ins or taxilanes, not " + value);
    }
    sharedLinesAreTaxilanes = value.equals("taxilanes");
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
    skip(sort, 1);
  }

  public void skip(String sort, int count) {
    if (count > 0) {
      skipped.merge(sort, count, Integer::sum);
    }
  }

  public void warn(String noteCode, String message) {
    notes.add(Note.warning(noteCode, message));
  }

  /** What the reader has to say about the file. */
  public List<Note> notes() {
    return notes;
  }

  public Map<String, Integer> skipped() {
    return skipped;
  }
}
