package org.towbar.model;

/** The tables of wake separation, by the leader's category and the follower's. */
public enum WakeScheme {
  /** By the four weight classes of ICAO Doc 4444. Its take-off times are settings. */
  ICAO(new int[][] {{0, 0, 0, 0}, {5, 0, 0, 0}, {6, 5, 4, 0}, {8, 7, 6, 0}}),
  /** By six categories, which lets most pairs fly closer. */
  RECAT_EU(
      new int[][] {
        {3, 4, 5, 5, 6, 8},
        {0, 3, 4, 4, 5, 7},
        {0, 0, 3, 3, 4, 6},
        {0, 0, 0, 0, 0, 5},
        {0, 0, 0, 0, 0, 4},
        {0, 0, 0, 0, 0, 3}
      });

  private static final int[][] RECAT_TAKE_OFF_SECONDS = {
    {0, 100, 120, 140, 160, 180},
    {0, 0, 0, 100, 120, 140},
    {0, 0, 0, 80, 100, 120},
    {0, 0, 0, 0, 0, 120},
    {0, 0, 0, 0, 0, 100},
    {0, 0, 0, 0, 0, 80}
  };

  private final int[][] landingMiles;

  WakeScheme(int[][] landingMiles) {
    this.landingMiles = landingMiles;
  }

  /** The number of categories, which are counted from 0. */
  public int categories() {
    return landingMiles.length;
  }

  public int category(AircraftType aircraft) {
    return this == ICAO ? aircraft.size().ordinal() : aircraft.recat().ordinal();
  }

  /** The nautical miles that wake asks for between two landings; 0 if it asks for none. */
  public int landingMiles(int leader, int follower) {
    return landingMiles[leader][follower];
  }

  /** The least time between two take-offs from the same place, on routes that diverge. */
  public long takeOffMs(Settings settings, int leader, int follower) {
    return this == ICAO
        ? settings.separationMs(SizeClass.values()[leader], SizeClass.values()[follower])
        : Math.max(
            settings.ms(Settings.SEPARATION), 1000L * RECAT_TAKE_OFF_SECONDS[leader][follower]);
  }
}
