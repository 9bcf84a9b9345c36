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
  CLEARANCE("Clearance", "Edges that lie close without sharing a vertex block each other."),
  RUNWAY_MODEL(
      "Runway model",
      "Landings are spaced and may wait in the air, exits and entries are chosen, and nobody stops on a runway."),
  SLOTS("Slots", "A departure with a CTOT takes off no sooner than its slot opens."),
  TURNAROUNDS(
      "Turnarounds", "An aircraft leaves no sooner than a shortest turnaround after it came."),
  PUSHBACK_PATHS(
      "Pushback paths", "A pushback goes tail first along the lane, and blocks what it sweeps."),
  CLASS_SPEEDS("Speeds by class", "Larger aircraft and tows are slower, and rapid exits quicker."),
  STOPS("Stops", "An aircraft that has stopped loses time in getting going again."),
  STANDARD_ROUTES(
      "Standard routes",
      "Flights keep to preferred directions and standard routes, unless leaving them gains enough."),
  HOLDING_POINTS(
      "Holding points",
      "An aircraft waits with its nose behind the holding point, and is clear once its tail is."),
  RUNWAY_CLOSURES("Runway closures", "Nobody lands on a closed runway, or takes off from it."),
  FLIGHT_PATHS(
      "Flight paths",
      "Separation also holds between approaches under 1,035 m apart, paths that cross, and staggered parallels."),
  RUNWAY_CHANGES(
      "Runway changes",
      "Parallel runways change direction together and once, when the old flow has drained.");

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

  /** Whether release 1.0 had it. Solvers and plans from then know no other. */
  public boolean isFromFirstRelease() {
    return compareTo(CLEARANCE) <= 0;
  }

  public String label() {
    return setting.label();
  }
}
