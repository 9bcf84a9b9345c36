package org.towbar.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.towbar.calibration.RecordFault;
import org.towbar.calibration.TaxiRecord;
import org.towbar.model.Flight;
import org.towbar.model.SizeClass;
import org.towbar.model.Trajectory;
import org.towbar.solver.Airfield;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Task;

/**
 * A movement as it would run on an empty airport.
 *
 * @param ownPushback whether it or its stand has a pushback time, which overrules the settings
 * @param record its recorded taxi time, if it has one, even an impossible one
 */
record FreeRun(Task task, Trajectory route, boolean ownPushback, Optional<TaxiRecord> record) {

  /** One for each flight that has a route, in the order in which they are ready. */
  static List<FreeRun> all(Airfield airfield, List<Flight> flights, Progress stop) {
    Set<String> ownPushbacks =
        flights.stream()
            .filter(flight -> flight.pushbackMs() != null)
            .map(Flight::id)
            .collect(Collectors.toSet());
    Problem problem = airfield.problem(flights, stop);
    List<FreeRun> runs = new ArrayList<>();
    for (int index : problem.order()) {
      Task task = problem.tasks().get(index);
      Trajectory route = problem.unimpeded(task);
      boolean own =
          ownPushbacks.contains(task.id())
              || airfield
                  .layout()
                  .findNode(airfield.network().vertex(task.origin()).id())
                  .filter(node -> node.pushbackMs() != null)
                  .isPresent();
      runs.add(new FreeRun(task, route, own, TaxiRecord.of(task, route, airfield.network())));
    }
    return runs;
  }

  /** Whether it has a record that is possible. */
  boolean counts() {
    return record.filter(one -> RecordFault.of(one).isEmpty()).isPresent();
  }

  double recordedSeconds() {
    return record.orElseThrow().seconds();
  }

  long startMs() {
    return TaxiRecord.startMs(task);
  }

  double seconds() {
    return (route.endMs() - startMs()) / 1000.0;
  }

  SizeClass size() {
    return task.aircraftType().size();
  }
}
