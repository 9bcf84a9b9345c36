package org.towbar.io.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towbar.model.FlightType;
import org.towbar.model.Point;
import org.towbar.model.PreferredDirection;
import org.towbar.model.PushbackProcedure;
import org.towbar.model.StandardRoute;
import org.towbar.model.TaxiProcedures;

/** The {@code procedures} object of a scenario or a plan. */
final class ProceduresJson {

  private record StandProcedure(String standId, PushbackProcedure procedure) {}

  private ProceduresJson() {}

  static void write(JsonWriter out, TaxiProcedures procedures) throws IOException {
    List<StandProcedure> pushbacks = new ArrayList<>();
    procedures
        .pushbacks()
        .forEach((stand, own) -> own.forEach(one -> pushbacks.add(new StandProcedure(stand, one))));
    out.objects("pushbacks", pushbacks, ProceduresJson::writePushback);
    out.objects("directions", procedures.directions(), ProceduresJson::writeDirection);
    out.objects("routes", procedures.routes(), ProceduresJson::writeRoute);
  }

  static TaxiProcedures read(JsonValue procedures) {
    Map<String, List<PushbackProcedure>> pushbacks = new HashMap<>();
    for (StandProcedure one : procedures.list("pushbacks", ProceduresJson::pushback)) {
      pushbacks.computeIfAbsent(one.standId(), stand -> new ArrayList<>()).add(one.procedure());
    }
    return new TaxiProcedures(
        pushbacks,
        procedures.list("directions", ProceduresJson::direction),
        procedures.list("routes", ProceduresJson::route));
  }

  private static void writePushback(JsonWriter out, StandProcedure pushback) throws IOException {
    out.text("stand", pushback.standId());
    Point stop = pushback.procedure().stop();
    out.optionalFlag("ownPower", stop == null);
    if (stop != null) {
      CommonFields.writePosition(out, stop);
    }
    CommonFields.writeLargestCode(out, pushback.procedure().largestCode());
  }

  private static StandProcedure pushback(JsonValue pushback) {
    return new StandProcedure(
        pushback.get("stand").text(),
        new PushbackProcedure(
            pushback.flag("ownPower") ? null : CommonFields.position(pushback),
            CommonFields.largestCode(pushback)));
  }

  private static void writeDirection(JsonWriter out, PreferredDirection direction)
      throws IOException {
    out.text("edge", direction.edgeId());
    out.optionalFlag("backwards", !direction.forwards());
    out.texts("runwayEnds", direction.runwayEnds());
  }

  private static PreferredDirection direction(JsonValue direction) {
    return new PreferredDirection(
        direction.get("edge").text(),
        !direction.flag("backwards"),
        direction.list("runwayEnds", JsonValue::text));
  }

  private static void writeRoute(JsonWriter out, StandardRoute route) throws IOException {
    out.optionalText("name", route.name());
    out.keyword("type", route.type());
    out.text("runwayEnd", route.runwayEnd());
    out.texts("stands", route.standIds());
    out.texts("via", route.viaNodeIds());
  }

  private static StandardRoute route(JsonValue route) {
    return new StandardRoute(
        route.text("name"),
        route.get("type").keyword(FlightType.class),
        route.get("runwayEnd").text(),
        route.list("stands", JsonValue::text),
        route.list("via", JsonValue::text));
  }
}
