package org.towbar.calibration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.towbar.model.Clock;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.Trajectory;
import org.towbar.solver.Task;

/**
 * One movement's recorded taxi time: from off-block to take-off, or from landing to in-block.
 *
 * @param runway the end used, or else the runway's name
 * @param metres the length of Towbar's route for it
 */
public record TaxiRecord(
    String id,
    FlightType type,
    String stand,
    String runway,
    long startMs,
    double metres,
    double seconds) {

  /** The movements that can have a record, in the order in which they are reported. */
  public static final List<FlightType> TYPES = List.of(FlightType.ARRIVAL, FlightType.DEPARTURE);

  /** The record of a task on a route; empty if it is a tow or has no recorded end. */
  public static Optional<TaxiRecord> of(Task task, Trajectory route, Network network) {
    OptionalLong endMs = task.details().recordedEndMs();
    if (endMs.isEmpty() || task.type() == FlightType.TOW) {
      return Optional.empty();
    }
    long startMs = startMs(task);
    int stand = task.type() == FlightType.ARRIVAL ? route.destination() : route.origin();
    return Optional.of(
        new TaxiRecord(
            task.id(),
            task.type(),
            network.vertex(stand).label(),
            runwayOf(task),
            startMs,
            IntStream.range(0, route.steps())
                .mapToDouble(step -> network.link(route.link(step)).metres())
                .sum(),
            (endMs.getAsLong() - startMs) / 1000.0));
  }

  /** The time from which a task's taxi time counts: its AOBT or ALDT. */
  public static long startMs(Task task) {
    return task.readyMs() - task.rollMs();
  }

  /** The end that a task uses, or else the name of its runway. */
  public static String runwayOf(Task task) {
    return task.runwayEnd().isEmpty() ? task.runway() : task.runwayEnd();
  }

  /** Gives {@code Taxi-in} or {@code Taxi-out}. */
  public static String label(FlightType type) {
    return type == FlightType.ARRIVAL ? "Taxi-in" : "Taxi-out";
  }

  /** The day on which it starts, counted as {@link Clock} does. */
  public long day() {
    return Math.floorDiv(startMs, Clock.DAY_MS);
  }

  public int hourOfDay() {
    return Clock.toDateTime(startMs).getHour();
  }
}
