package org.towbar.io.internal.json;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.towbar.model.Operations;
import org.towbar.model.RunwayUse;
import org.towbar.model.TaxiProcedures;

/** The top-level fields of a scenario or a plan that hold its {@link Operations}. */
final class OperationsJson {

  private OperationsJson() {}

  static void write(JsonWriter out, Operations operations) throws IOException {
    out.optionalText("zone", operations.zone().map(ZoneId::getId).orElse(""));
    if (!operations.aircraftTypes().isEmpty()) {
      out.objects("aircraftTypes", operations.aircraftTypes(), DetailsJson::writeType);
    }
    if (!operations.runwayUse().equals(RunwayUse.NONE)) {
      out.object("runwayUse", operations.runwayUse(), RunwayUseJson::write);
    }
    if (!operations.procedures().equals(TaxiProcedures.NONE)) {
      out.object("procedures", operations.procedures(), ProceduresJson::write);
    }
    StandRulesJson.write(out, operations.standRules());
  }

  static Operations read(JsonValue root) {
    return Operations.NONE
        .withZone(root.find("zone").map(OperationsJson::zone))
        .withAircraftTypes(root.list("aircraftTypes", DetailsJson::readType))
        .withRunwayUse(
            root.find("runwayUse").map(use -> use.as(RunwayUseJson::read)).orElse(RunwayUse.NONE))
        .withProcedures(
            root.find("procedures")
                .map(all -> all.as(ProceduresJson::read))
                .orElse(TaxiProcedures.NONE))
        .withStandRules(StandRulesJson.read(root));
  }

  private static ZoneId zone(JsonValue zone) {
    try {
      return ZoneId.of(zone.text());
    } catch (DateTimeException e) {
      throw zone.fault("\"" + zone.text() + "\" is not a time zone like Europe/Stockholm");
    }
  }
}
