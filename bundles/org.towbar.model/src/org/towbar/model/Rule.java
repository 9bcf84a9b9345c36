package org.towbar.model;

/** An operating rule that the paper leaves out. Ask {@link Settings#follows} whether it holds. */
public enum Rule {
  WAKE_SEPARATION("Wake separation", "Keep the time between take-offs from one runway."),
  RUNWAY_OCCUPANCY("Runway occupancy", "Nobody is on a runway while a take-off or landing has it."),
  STAND_HOLDING("Stand holding", "A departure that would queue waits on its stand, engines off."),
  STAND_OCCUPANCY("Stand occupancy", "Nobody enters a stand before its last aircraft has left."),
  VACATE_RUNWAY("Vacate runway", "An arrival is not held on the runway where that can be avoided."),
  WINGSPAN("Wingspan limits", "Edges and stands take only aircraft up to their code letter."),
  CLOSURES("Timed closures", "Edges are not used during their closures."),
  TURN_LIMIT("Turn limit", "No turn is sharper than the sharpest permitted."),
  SLOW_ZONES("Slow aprons and turns", "Aircraft are slower on aprons and in turns."),
  CLEARANCE("Clearance", "Edges that lie close without sharing a vertex block each other.");

  /** Whether one rule follows the {@link RuleSet}, or is switched by itself. */
  public enum Switch {
    AUTO,
    ON,
    OFF
  }

  private final Setting<Switch> setting;

  Rule(String label, String help) {
    setting =
        Setting.choice("rule." + Keywords.of(this), "Operating rules", label, help, Switch.AUTO);
  }

  public Setting<Switch> setting() {
    return setting;
  }

  public String label() {
    return setting.label();
  }
}
