package org.towbar.solver.movement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towbar.model.Blocking;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.LinksAt;
import org.towbar.model.Network;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Task;
import org.towbar.solver.Waiver;
import org.towbar.solver.runway.RunwayModel;
import org.towbar.solver.runway.RunwayMovement;

/**
 * What aircraft keep from each other on one airfield, as numbered resources. A flight may move only
 * while the resources that it needs are free of others' claims. Immutable.
 */
public final class Occupancy {

  /**
   * All aircraft up to this length need the same on a link, as do all longer ones. It admits an
   * A321.
   */
  public static final double SHORT_AIRCRAFT_METRES = 46;

  private final Network network;
  private final boolean blocksBothEnds;
  private final boolean fixedLandings;
  private final long takeOffMs;
  private final List<Resource> kinds = new ArrayList<>();
  private final List<OccupancyRule> rules = new ArrayList<>();
  private final TaxiwayRule taxiways;

  public Occupancy(Airfield airfield, Blocking blocking) {
    network = airfield.network();
    Settings settings = airfield.settings();
    blocksBothEnds = blocking == Blocking.EDGES;
    takeOffMs =
        settings.follows(Rule.RUNWAY_OCCUPANCY) ? settings.ms(Settings.TAKE_OFF_OCCUPANCY) : 0;
    taxiways = new TaxiwayRule(network, settings, blocking, this::reserve);
    rules.add(taxiways);
    if (settings.follows(Rule.CLEARANCE)) {
      rules.add(new ClearanceRule(network, this::reserve));
    }
    if (settings.follows(Rule.CLOSURES)) {
      rules.add(new ClosureRule(network, this::reserve));
    }
    RunwayModel model = RunwayModel.of(settings);
    if (model.keeps(Rule.RUNWAY_CLOSURES, settings)) {
      rules.add(new ClosedRunwayRule(airfield, this::reserve));
    }
    if (settings.follows(Rule.RUNWAY_OCCUPANCY)) {
      rules.add(new RunwayRule(airfield, this::reserve));
    }
    fixedLandings = settings.follows(Rule.RUNWAY_OCCUPANCY) && !model.plansMovements();
    if (fixedLandings) {
      rules.add(new FixedLandingRule(network, settings, this::reserve));
    }
    if (airfield.waiver() != Waiver.NONE) {
      waive(airfield.waiver());
    }
  }

  private void waive(Waiver waiver) {
    BitSet shared = new BitSet();
    waiver.vertices().forEach(vertex -> shared.set(ofVertex(vertex)));
    int firstClearance = kinds.indexOf(Resource.CLEARANCE);
    for (int index = 0; firstClearance >= 0 && index < network.links().size(); index++) {
      Link link = network.link(index);
      shared.set(
          firstClearance + index, waiver.vertices().containsAll(List.of(link.from(), link.to())));
    }
    rules.replaceAll(rule -> new WaivedRule(rule, waiver, this::kind, shared::get));
  }

  private int reserve(Resource kind, int count) {
    kinds.addAll(Collections.nCopies(count, kind));
    return kinds.size() - count;
  }

  public int resourceCount() {
    return kinds.size();
  }

  public Resource kind(int resource) {
    return kinds.get(resource);
  }

  /** The resource that stands for a vertex. */
  public int ofVertex(int vertex) {
    return taxiways.resourceOf(vertex);
  }

  /** Two flights hold nothing at once if one ends this long before the other begins. */
  public static long overhangMs(Settings settings) {
    return settings.follows(Rule.RUNWAY_OCCUPANCY)
        ? settings.ms(Settings.TAKE_OFF_OCCUPANCY) + RunwayMovement.SHORT_FINAL_MS
        : 0;
  }

  /** A flight's phases in order. There is always one of taxiing, though it may have no steps. */
  public List<Phase> phases(Task task, Trajectory route) {
    List<Phase> phases = new ArrayList<>(3);
    if (route.has(Leg.Kind.LANDING)) {
      phases.add(landing(route.startMs(), route.rollMs()));
    }
    int pushed = task.pushbackMs() > 0 || route.has(Leg.Kind.PUSH) ? route.pushbackSteps() : 0;
    if (pushed > 0) {
      phases.add(new Phase(Phase.Kind.PUSH, route.startMs(), route.timeMs(pushed), 0, pushed));
    }
    phases.add(
        new Phase(Phase.Kind.TAXI, route.timeMs(pushed), route.endMs(), pushed, route.steps()));
    if (task.takesOff()) {
      phases.add(takeOff(route.endMs(), route.steps()));
    }
    return phases;
  }

  private static Phase landing(long exitMs, long rollMs) {
    return new Phase(Phase.Kind.LANDING, exitMs - rollMs, exitMs, 0, 0);
  }

  private Phase takeOff(long ms, int steps) {
    return new Phase(Phase.Kind.TAKE_OFF, ms, ms + takeOffMs, steps, steps);
  }

  /** Names all that a flight holds. No two of its claims on one resource overlap. */
  public void claims(Task task, Trajectory route, Claim.Sink claims) {
    for (Phase phase : phases(task, route)) {
      for (OccupancyRule rule : rules) {
        rule.claim(task, route, phase, claims);
      }
    }
  }

  /** Names what is held whatever the plan. These claims may overlap. */
  public void fixedClaims(List<Task> tasks, Claim.FixedSink claims) {
    rules.forEach(rule -> rule.claimInAdvance(tasks, claims));
  }

  /** What must be free while an aircraft taxis on a link under Method 1. */
  public Set<Integer> needs(int link, double lengthMetres) {
    Set<Integer> resources = new LinkedHashSet<>();
    rules.forEach(rule -> rule.needs(link, lengthMetres, resources::add));
    return resources;
  }

  /** Whether a step needs only what any aircraft needs on its link under Method 1. */
  public boolean isPlainTaxiing(Task task, Trajectory route, int step) {
    return step > 0 && route.legAt(step).kind() == Leg.Kind.TAXI
        || !route.has(Leg.Kind.PUSH) && !(fixedLandings && task.lands());
  }

  /** What must be free during one step of a flight's route. */
  public Set<Integer> needs(Task task, Trajectory route, int step) {
    Set<Integer> resources = needs(route.link(step), task.aircraftType().lengthMetres());
    rules.forEach(rule -> rule.adjustNeeds(task, route, step, resources));
    return resources;
  }

  /** What must be free for a landing that reaches its exit at time 0. */
  public List<Claim> landingNeeds(Task task, long rollMs) {
    return rollMs == 0 ? List.of() : needs(task, landing(0, rollMs));
  }

  /** What must be free for a take-off at time 0. */
  public List<Claim> takeOffNeeds(Task task) {
    return task.takesOff() ? needs(task, takeOff(0, 0)) : List.of();
  }

  private List<Claim> needs(Task task, Phase onRunway) {
    List<Claim> needs = new ArrayList<>();
    rules.forEach(
        rule ->
            rule.needs(
                task,
                onRunway,
                (resource, fromMs, untilMs, step) ->
                    needs.add(new Claim(resource, fromMs, untilMs))));
    return needs;
  }

  /** The links that nobody else can use during one step of a flight's route, its own first. */
  public List<Integer> blockedLinks(Task task, Trajectory route, int step, LinksAt linksAt) {
    Set<Integer> blocked = new LinkedHashSet<>(List.of(route.link(step)));
    for (int resource : blocksBothEnds ? needs(task, route, step) : Set.<Integer>of()) {
      if (kind(resource) == Resource.TAXIWAY) {
        blocked.addAll(linksAt.of(resource - ofVertex(0)));
      }
    }
    blocked.addAll(network.link(route.link(step)).near());
    return List.copyOf(blocked);
  }
}
