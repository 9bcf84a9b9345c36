package org.towbar.model;

/** The settings of stays and of stand allocation. */
public final class StandSettings {

  static final SettingGroup GROUP = new SettingGroup("Stands");

  public static final Setting<String> ALLOCATOR =
      GROUP.text(
          "stand.allocator",
          "Allocator",
          "routed chooses stands for taxi time and delay; blind ignores taxiing.",
          "routed");

  public static final Setting<Double> BUFFER =
      duration(
          "stand.buffer",
          "Buffer, s",
          "The least time from one aircraft's off-block to the next one's in-block.",
          600);

  public static final Setting<Double> TOW_AFTER =
      duration(
          "stand.tow-after",
          "Shortest stay to tow, s",
          "A stay this long may be towed to another stand and back. 0 for no tows.",
          10_800);

  public static final Setting<Double> UNLOADING =
      duration(
          "stand.unloading",
          "On the stand before a tow, s",
          "Half as much again for a heavy or super aircraft.",
          2700);

  public static final Setting<Double> BOARDING =
      duration(
          "stand.boarding",
          "From a tow to departure, s",
          "Half as much again for a heavy or super aircraft.",
          3600);

  public static final Setting<Double> LONE_STAY =
      GROUP.number(
          "stand.lone-stay",
          "Stay of a lone flight, s",
          "In a schedule of departures only, or of arrivals only.",
          3600,
          1800,
          Clock.DAY_MS / 1000.0);

  private StandSettings() {}

  private static Setting<Double> duration(String key, String label, String help, double seconds) {
    return GROUP.number(key, label, help, seconds, 0, Clock.DAY_MS / 1000.0);
  }
}
