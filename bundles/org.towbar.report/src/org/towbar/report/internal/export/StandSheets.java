package org.towbar.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Flight;
import org.towbar.model.Node;
import org.towbar.model.Stay;
import org.towbar.stands.StandPlan;
import org.towbar.stands.planning.StandDemand;
import org.towbar.stands.planning.StandShortage;

/** A stand plan's stays, those without a stand, and the stands needed, as rows. */
public final class StandSheets {

  private StandSheets() {}

  /** The stays only. */
  public static void writeCsv(StandPlan plan, OutputStream out) throws IOException {
    CsvExporter.write(stays(plan), out);
  }

  public static void writeWorkbook(StandPlan plan, OutputStream out) throws IOException {
    Workbooks.write(List.of(stays(plan), withoutStand(plan), demand(plan)), out);
  }

  private static Sheet.Heading heading(String name, int width) {
    return new Sheet.Heading(name, name, width);
  }

  private static Sheet stays(StandPlan plan) {
    return new Sheet(
        "Stays",
        List.of(
            heading("arrival", 14),
            heading("departure", 14),
            heading("stand", 10),
            heading("from", 20),
            heading("until", 20)),
        plan.stays().stream().map(StandSheets::row));
  }

  private static List<Object> row(Stay stay) {
    return List.of(
        stay.inbound().map(Flight::id).orElse(""),
        stay.outbound().map(Flight::id).orElse(""),
        stay.stand().map(Node::label).orElse(""),
        new Sheet.Time(stay.fromMs()),
        new Sheet.Time(stay.untilMs()));
  }

  private static Sheet withoutStand(StandPlan plan) {
    return new Sheet(
        "Without a stand",
        List.of(
            heading("stay", 20),
            heading("aircraft", 10),
            heading("why", 45),
            heading("what would free one", 70)),
        plan.stays().stream()
            .filter(stay -> stay.stand().isEmpty())
            .map(
                stay -> {
                  StandShortage shortage = StandShortage.of(plan, stay);
                  return List.of(
                      stay.label(), stay.aircraft().code(), shortage.reason(), shortage.remedy());
                }));
  }

  private static Sheet demand(StandPlan plan) {
    StandDemand demand = StandDemand.of(plan.stays(), plan.bufferMs());
    List<Sheet.Heading> headings = new ArrayList<>(List.of(heading("hour", 20), heading("all", 8)));
    demand.codes().forEach(code -> headings.add(heading("code " + code, 8)));
    return new Sheet(
        "Stands needed",
        headings,
        demand.hours().stream()
            .map(
                hour -> {
                  List<Object> row =
                      new ArrayList<>(List.of(new Sheet.Time(hour.fromMs()), hour.all()));
                  demand.codes().forEach(code -> row.add(hour.of(code)));
                  return row;
                }));
  }
}
