package org.towbar.model;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How the airport is run, apart from its layout, flights and settings. A plan keeps its scenario's.
 * Start from {@link #NONE} and use the {@code with} methods, since parts will be added.
 */
public final class Operations {

  public static final Operations NONE = new Operations(new Parts());

  private final Parts parts;

  /** Mutable only between being copied and being wrapped. */
  private static final class Parts {
    Optional<ZoneId> zone = Optional.empty();
    List<AircraftType> aircraftTypes = List.of();
    StandRules standRules = StandRules.NONE;
    RunwayUse runwayUse = RunwayUse.NONE;
    TaxiProcedures procedures = TaxiProcedures.NONE;

    Parts copy() {
      Parts copy = new Parts();
      copy.zone = zone;
      copy.aircraftTypes = aircraftTypes;
      copy.standRules = standRules;
      copy.runwayUse = runwayUse;
      copy.procedures = procedures;
      return copy;
    }

    List<Object> values() {
      return List.of(zone, runwayUse, procedures, aircraftTypes, standRules);
    }
  }

  private Operations(Parts parts) {
    this.parts = parts;
  }

  private Operations changed(Consumer<Parts> change) {
    Parts copy = parts.copy();
    change.accept(copy);
    return new Operations(copy);
  }

  /** The time zone of the airport's clock, if it is known. */
  public Optional<ZoneId> zone() {
    return parts.zone;
  }

  public Operations withZone(Optional<ZoneId> value) {
    return changed(copy -> copy.zone = value);
  }

  /** The user's own aircraft types, which add to the built-in ones or overrule them. */
  public List<AircraftType> aircraftTypes() {
    return parts.aircraftTypes;
  }

  /** Flights get their figures only through {@link #withOwnType}. */
  public Operations withAircraftTypes(List<AircraftType> value) {
    return changed(copy -> copy.aircraftTypes = List.copyOf(value));
  }

  /**
   * The flight with the user's figures for its aircraft, under any of its codes, if there are any.
   */
  public Flight withOwnType(Flight flight) {
    if (parts.aircraftTypes.isEmpty()) {
      return flight;
    }
    String name = flight.aircraft().strip();
    String code = AircraftType.find(name).map(AircraftType::code).orElse(name);
    return Stream.of(name, code)
        .flatMap(
            wanted ->
                parts.aircraftTypes.stream().filter(type -> type.code().equalsIgnoreCase(wanted)))
        .findFirst()
        .map(type -> flight.withDetails(flight.details().withOwnType(type)))
        .orElse(flight);
  }

  public StandRules standRules() {
    return parts.standRules;
  }

  public Operations withStandRules(StandRules value) {
    return changed(copy -> copy.standRules = value);
  }

  public RunwayUse runwayUse() {
    return parts.runwayUse;
  }

  public Operations withRunwayUse(RunwayUse value) {
    return changed(copy -> copy.runwayUse = value);
  }

  public TaxiProcedures procedures() {
    return parts.procedures;
  }

  public Operations withProcedures(TaxiProcedures value) {
    return changed(copy -> copy.procedures = value);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Operations other && parts.values().equals(other.parts.values());
  }

  @Override
  public int hashCode() {
    return parts.values().hashCode();
  }

  @Override
  public String toString() {
    return "Operations" + parts.values();
  }
}
