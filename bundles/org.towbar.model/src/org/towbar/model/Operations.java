package org.towbar.model;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
    StandRules standRules = StandRules.NONE;

    Parts copy() {
      Parts copy = new Parts();
      copy.zone = zone;
      copy.standRules = standRules;
      return copy;
    }

    List<Object> values() {
      return List.of(zone, standRules);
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

  public StandRules standRules() {
    return parts.standRules;
  }

  public Operations withStandRules(StandRules value) {
    return changed(copy -> copy.standRules = value);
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
