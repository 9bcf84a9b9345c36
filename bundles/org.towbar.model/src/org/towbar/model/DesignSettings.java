package org.towbar.model;

import java.util.ArrayList;
import java.util.List;

/** The clearances that a design is checked against. The defaults follow ICAO Annex 14. */
public final class DesignSettings {
  static final SettingGroup GROUP = new SettingGroup("Design clearances");

  public static final Setting<WingspanCode> CODE =
      GROUP.choice(
          "design.code",
          "Design code letter",
          "For edges and stands that have no code letter of their own.",
          WingspanCode.C);

  /** A row of the table of clearances, with a figure for each code letter. */
  public enum Clearance {
    TAXIWAY_TO_TAXIWAY(
        "Taxiway to taxiway", "Between parallel centre lines.", 23, 32, 44, 63, 76, 91),
    TAXIWAY_TO_OBJECT(
        "Taxiway to object",
        "From the centre line to a building or a parked aircraft.",
        15.5,
        20,
        26,
        37,
        43.5,
        51),
    TAXILANE_TO_TAXILANE(
        "Taxilane to taxilane",
        "Between parallel centre lines.",
        19.5,
        28.5,
        40.5,
        59.5,
        72.5,
        87.5),
    TAXILANE_TO_OBJECT(
        "Taxilane to object",
        "From the centre line to a building or a parked aircraft.",
        12,
        16.5,
        22.5,
        33.5,
        40,
        47.5),
    STAND_TO_STAND("Stand to stand", "Between two parked aircraft.", 3, 3, 4.5, 7.5, 7.5, 7.5);

    private final String label;
    private final String help;
    private final double[] metresByCode;

    Clearance(String label, String help, double... metresByCode) {
      this.label = label;
      this.help = help;
      this.metresByCode = metresByCode;
    }

    public Setting<Double> setting(WingspanCode code) {
      return TABLE.get(ordinal() * WingspanCode.values().length + code.ordinal());
    }
  }

  private static final double WIDEST_METRES = 200;
  private static final List<Setting<Double>> TABLE = new ArrayList<>();

  static {
    for (Clearance row : Clearance.values()) {
      for (WingspanCode code : WingspanCode.values()) {
        String key = "design." + Keywords.of(row) + "." + Keywords.of(code);
        String label = row.label + ", code " + code + ", m";
        TABLE.add(
            GROUP.number(
                key,
                label,
                row.help + " 0 turns the check off.",
                row.metresByCode[code.ordinal()],
                0,
                WIDEST_METRES));
      }
    }
  }

  private DesignSettings() {}
}
