package org.towbar.ui.results.internal;

/** The ids that fragment.e4xmi gives to the views. */
public final class PartIds {
  public static final String RUNS = "org.towbar.ui.results.runs";
  public static final String SUMMARY = "org.towbar.ui.results.summary";
  public static final String REPLAY = "org.towbar.ui.results.replay";
  public static final String HEAT_MAP = "org.towbar.ui.results.heatMap";
  public static final String CAUSES = "org.towbar.ui.results.causes";

  public static final String COMPARISON = "org.towbar.ui.results.comparison";
  public static final String FLIGHTS = "org.towbar.ui.results.flights";
  public static final String TIMELINE = "org.towbar.ui.results.timeline";
  public static final String TIME_DISTANCE = "org.towbar.ui.results.timeDistance";
  public static final String DIFFERENCE = "org.towbar.ui.results.difference";
  public static final String WARNINGS = "org.towbar.ui.results.warnings";

  private PartIds() {}
}
