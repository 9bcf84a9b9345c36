package org.towbar.stands.planning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.towbar.model.Flight;
import org.towbar.model.Place;
import org.towbar.model.Scenario;
import org.towbar.model.StandBreach;
import org.towbar.model.StandSettings;
import org.towbar.model.Stay;
import org.towbar.model.Stays;
import org.towbar.plugins.Services;
import org.towbar.solver.Progress;
import org.towbar.stands.Placement;
import org.towbar.stands.StandAllocator;
import org.towbar.stands.StandPlan;
import org.towbar.stands.StandProposal;

/**
 * Links a scenario's turnarounds, runs an allocator, and holds its answer against the rules.
 *
 * <p>Each method blocks until done. It throws a {@link CancellationException} if it was cancelled,
 * and an {@link IllegalArgumentException} with a message for the user if the allocator is unknown
 * or at fault.
 */
public final class Allocations {

  /** The id of the allocator that gives taxiing no thought. */
  public static final String QUICKEST = "blind";

  /** Which stays to give a stand. */
  public enum Scope {
    /** Those that have none. */
    OPEN,
    /** All but the pinned ones. */
    ALL
  }

  private Allocations() {}

  /** Whether any flight lacks a stand. */
  public static boolean isNeeded(Scenario scenario) {
    return scenario.flights().stream()
        .anyMatch(
            flight ->
                flight.origin().equals(Place.ANY_STAND)
                    || flight.destination().equals(Place.ANY_STAND));
  }

  /**
   * The scenario as it is routed: with the links that its schedule gives and, if any flight has no
   * stand, with stands allocated.
   *
   * @param told hears of the allocation, if there is one
   */
  public static Scenario complete(Scenario scenario, Consumer<Allocation> told, Progress progress) {
    if (!isNeeded(scenario)) {
      return Turnarounds.linkKnown(scenario);
    }
    Allocation allocation = allocate(scenario, Scope.OPEN, progress);
    told.accept(allocation);
    return allocation.scenario();
  }

  /** With the allocator that the settings name. */
  public static Allocation allocate(Scenario scenario, Scope scope, Progress progress) {
    return allocate(
        scenario, scope, find(scenario.settings().get(StandSettings.ALLOCATOR)), progress);
  }

  public static Allocation allocate(
      Scenario scenario, Scope scope, StandAllocator allocator, Progress progress) {
    Turnarounds.Linked linked = Turnarounds.linkAll(scenario);
    Scenario ready = linked.scenario();
    int guessed = linked.guessed();
    if (scope == Scope.ALL) {
      List<Stay> stays =
          Stays.of(ready.layout(), ready.flights(), ready.settings(), Flight::timeMs);
      // Flights that their old stands kept apart may be one aircraft after all.
      Turnarounds.Linked more =
          Turnarounds.linkAll(new StandEdits(ready).releaseAll(stays).scenario());
      ready = more.scenario();
      guessed += more.guessed();
    }
    StandPlan before = StandPlan.of(new StandEdits(ready).joinLinked().scenario(), progress);
    StandProposal proposal = propose(allocator, before, progress);
    Set<Stay> open = new HashSet<>(before.open());
    int asked = open.size();
    StandEdits edits = new StandEdits(before.scenario());
    for (Placement placement : proposal.placements()) {
      if (!open.remove(placement.stay())) {
        throw fault(allocator, "placed " + placement.stay().label() + ", which was not open");
      }
      edits.place(placement);
    }
    StandPlan after = before.with(edits.scenario(), progress);
    verify(allocator, before, after);
    return new Allocation(
        after, asked, proposal.placements().size(), proposal.bound(), linked.known(), guessed);
  }

  /** Finds an installed allocator by its id in any letter case. */
  public static StandAllocator find(String id) {
    List<StandAllocator> installed = Services.all(StandAllocator.class);
    for (StandAllocator allocator : installed) {
      if (id.equalsIgnoreCase(allocator.id())) {
        return allocator;
      }
    }
    throw new IllegalArgumentException(
        "There is no stand allocator \"%s\". Installed are %s"
            .formatted(id, String.join(", ", installed.stream().map(StandAllocator::id).toList())));
  }

  private static StandProposal propose(
      StandAllocator allocator, StandPlan plan, Progress progress) {
    try {
      return Objects.requireNonNull(allocator.allocate(plan, progress), "it returned nothing");
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      IllegalArgumentException fault = fault(allocator, "failed: " + e);
      fault.initCause(e);
      throw fault;
    }
  }

  /**
   * What the given stands break among themselves is not the allocator's doing. Nor is a given
   * stay's change of time, when the new stands send its flight to another runway.
   */
  private static void verify(StandAllocator allocator, StandPlan before, StandPlan after) {
    Map<String, Stay> given = new HashMap<>();
    before.stays().stream()
        .filter(stay -> !stay.isOpen())
        .forEach(stay -> given.put(key(stay), stay));
    for (StandBreach breach : after.breaches()) {
      List<Stay> asPromised =
          breach.stays().stream().map(stay -> given.getOrDefault(key(stay), stay)).toList();
      if (!breach.stays().stream().map(Allocations::key).allMatch(given::containsKey)
          && (asPromised.size() == 1
              || asPromised.get(0).meets(asPromised.get(1), before.bufferMs()))) {
        throw fault(allocator, "broke a stand rule: " + breach.message());
      }
    }
  }

  /** A tow is the first flight of two stays if its aircraft was there when the day started. */
  private static String key(Stay stay) {
    return (stay.inbound().isPresent() ? "from " : "until ") + stay.id();
  }

  private static IllegalArgumentException fault(StandAllocator allocator, String what) {
    return new IllegalArgumentException("The stand allocator " + allocator.id() + " " + what);
  }
}
