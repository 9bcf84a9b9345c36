package org.towbar.ui.editor.internal.procedures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.towbar.model.AircraftType;
import org.towbar.model.Blocking;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Network;
import org.towbar.model.Node;
import org.towbar.model.Polyline;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.Settings;
import org.towbar.model.SizeClass;
import org.towbar.model.Trajectory;
import org.towbar.model.TravelTimes;
import org.towbar.model.WingspanCode;
import org.towbar.solver.Airfield;
import org.towbar.solver.Opening;
import org.towbar.solver.Task;
import org.towbar.ui.editor.internal.routes.BlockedEdges;

/**
 * The ways off one stand for one size of aircraft.
 *
 * @param own whether they are the planner's, and not derived from the geometry
 */
public record StandPushbacks(
    Node stand, WingspanCode code, boolean own, List<PushbackShape> shapes) {

  /** It blocks. With no procedures given, it finds those of the geometry. */
  static StandPushbacks find(
      Airfield airfield, Node stand, WingspanCode code, List<PushbackProcedure> given) {
    int vertex = airfield.vertexOf(stand.id()).orElseThrow();
    Task task = departure(airfield.settings(), stand, vertex, code);
    Network network = airfield.network();
    TravelTimes times =
        new TravelTimes(network, airfield.settings(), task.type(), task.aircraftType().size());
    BlockedEdges blocked = new BlockedEdges(airfield, Blocking.EDGES);
    List<PushbackShape> shapes = new ArrayList<>();
    for (PushbackProcedure procedure : given.isEmpty() ? derived(airfield, vertex, code) : given) {
      for (Opening opening : airfield.pushbacks(vertex, procedure).stream().limit(1).toList()) {
        Trajectory path = opening.path();
        int pushed = path.pushbackSteps();
        shapes.add(
            new PushbackShape(
                procedure,
                new Polyline(network.points(path, Math.max(1, pushed))),
                path.leadMs(task.pushbackMs())
                    + Arrays.stream(times.stepsMs(path, task.pushbackMs()), 0, pushed).sum(),
                blocked.byPush(task, path)));
      }
    }
    return new StandPushbacks(stand, code, !given.isEmpty(), shapes);
  }

  /** Where there is no room for a push, the one procedure ends with the lead-in. */
  private static List<PushbackProcedure> derived(Airfield airfield, int stand, WingspanCode code) {
    List<Integer> stops =
        airfield.pushbacks(stand, code).stream()
            .map(opening -> opening.path().vertex(opening.path().pushbackSteps()))
            .distinct()
            .toList();
    return (stops.isEmpty() ? List.of(stand) : stops)
        .stream()
            .map(stop -> new PushbackProcedure(airfield.network().vertex(stop).position(), null))
            .toList();
  }

  /** A departure of the widest aircraft of a code letter. */
  private static Task departure(Settings settings, Node stand, int vertex, WingspanCode code) {
    SizeClass size =
        switch (code) {
          case A -> SizeClass.LIGHT;
          case B, C -> SizeClass.MEDIUM;
          case D, E -> SizeClass.HEAVY;
          case F -> SizeClass.SUPER;
        };
    AircraftType type = new AircraftType(code.name(), size, 2, 0, code.limitMetres() - 0.1);
    Long ownMs = stand.pushbackMs();
    long pushbackMs = ownMs != null ? ownMs : settings.ms(Settings.pushbackOf(size));
    return new Task(
        "",
        FlightType.DEPARTURE,
        type.code(),
        "",
        vertex,
        vertex,
        0,
        pushbackMs,
        0,
        FlightDetails.NONE.withOwnType(type),
        "",
        false,
        0);
  }

  List<PushbackProcedure> procedures() {
    return shapes.stream().map(PushbackShape::procedure).toList();
  }
}
