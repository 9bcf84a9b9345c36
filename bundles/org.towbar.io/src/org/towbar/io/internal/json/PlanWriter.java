package org.towbar.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.towbar.model.Leg;
import org.towbar.model.Link;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Trajectory;
import org.towbar.model.Unrouted;
import org.towbar.model.Vertex;
import org.towbar.model.Warning;

/** Writes the fields of a plan file. */
final class PlanWriter {
  private final Plan plan;
  private final Network network;

  // Routes are nearly all of the file, so each id is escaped and encoded only once.
  private final List<SerializedString> vertexIds = new ArrayList<>();
  private final List<SerializedString> linkIds = new ArrayList<>();

  PlanWriter(Plan plan) {
    this.plan = plan;
    network = plan.network();
    network.vertices().forEach(vertex -> vertexIds.add(new SerializedString(vertex.id())));
    network.links().forEach(link -> linkIds.add(new SerializedString(link.id())));
  }

  void write(JsonWriter out) throws IOException {
    out.text("name", plan.name());
    out.optionalText("credit", plan.credit());
    out.text("method", plan.method());
    out.keyword("pushback", plan.pushback());
    out.keyword("blocking", plan.blocking());
    out.whole("totalDelayMs", plan.totalDelayMs());
    out.object("details", plan.details(), DetailsJson::writeTexts);
    out.object("settings", plan.settings(), SettingsJson::write);
    OperationsJson.write(out, plan.operations());
    out.object("network", network, this::network);
    out.objects("flights", plan.flights(), this::flight);
    out.objects("unrouted", plan.unrouted(), PlanWriter::unrouted);
    out.objects("warnings", plan.warnings(), PlanWriter::warning);
    out.object("layout", plan.layout(), LayoutWriter::write);
  }

  private void network(JsonWriter out, Network graph) throws IOException {
    out.objects("nodes", graph.vertices(), PlanWriter::vertex);
    out.objects("edges", graph.links(), this::link);
  }

  private static void vertex(JsonWriter out, Vertex vertex) throws IOException {
    out.text("id", vertex.id());
    out.keyword("kind", vertex.kind());
    out.optionalText("name", vertex.name());
    CommonFields.writePosition(out, vertex.position());
    if (!vertex.runways().isEmpty()) {
      out.texts("runways", vertex.runways());
    }
    if (!vertex.strips().isEmpty()) {
      out.texts("strips", vertex.strips());
    }
  }

  private void link(JsonWriter out, Link link) throws IOException {
    out.text("id", link.id());
    out.text("from", network.vertex(link.from()).id());
    out.text("to", network.vertex(link.to()).id());
    out.whole("ms", link.ms());
    out.generator().writeBooleanField("oneWay", link.oneWay());
    out.optionalText("name", link.name());
    out.keyword("kind", link.kind());
    out.number("metres", link.metres());
    if (!link.edgeIds().equals(List.of(link.id()))) {
      out.texts("layoutEdges", link.edgeIds());
    }
    CommonFields.writeLargestCode(out, link.largestCode());
    CommonFields.writeClosures(out, link.closures());
    if (!link.near().isEmpty()) {
      out.texts("near", link.near().stream().map(near -> network.link(near).id()).toList());
    }
    if (!link.overhangs().isEmpty()) {
      out.objects("overhangs", link.overhangs(), PlanWriter::overhang);
    }
    CommonFields.writePoints(out, "bends", link.bends());
  }

  private static void service(JsonWriter out, Leg service) throws IOException {
    out.whole("beforeStep", service.firstStep());
    out.whole("ms", service.ms());
  }

  private static void overhang(JsonWriter out, Link.Overhang overhang) throws IOException {
    out.text("runway", overhang.runway());
    out.number("longerThan", overhang.longerThanMetres());
  }

  private void flight(JsonWriter out, PlannedFlight flight) throws IOException {
    out.text("id", flight.id());
    out.keyword("type", flight.type());
    out.optionalText("aircraft", flight.aircraft());
    out.optionalText("runway", flight.runway());
    out.optionalText("runwayEnd", flight.runwayEnd());
    if (flight.trajectory().has(Leg.Kind.SERVICE)) {
      out.objects(
          "services",
          flight.trajectory().legs().stream()
              .filter(leg -> leg.kind() == Leg.Kind.SERVICE)
              .toList(),
          PlanWriter::service);
    }
    if (flight.landingMs().isPresent()) {
      out.whole("landingMs", flight.landingMs().getAsLong());
      out.whole("landingDueMs", flight.dueMs());
    }
    if (flight.trajectory().pushbackSteps() != 1) {
      out.whole("pushbackSteps", flight.trajectory().pushbackSteps());
    }
    DetailsJson.write(out, flight.details());
    out.whole("readyMs", flight.readyMs());
    out.whole("pushbackMs", flight.pushbackMs());
    out.whole("minimumMs", flight.minimumMs());
    out.whole("delayMs", flight.delayMs());
    route(out.generator(), flight.trajectory());
  }

  private void route(JsonGenerator json, Trajectory path) throws IOException {
    json.writeArrayFieldStart("nodes");
    for (int i = 0; i <= path.steps(); i++) {
      json.writeString(vertexIds.get(path.vertex(i)));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (int i = 0; i < path.steps(); i++) {
      json.writeString(linkIds.get(path.link(i)));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("timesMs");
    for (int i = 0; i <= path.steps(); i++) {
      json.writeNumber(path.timeMs(i));
    }
    json.writeEndArray();
  }

  private static void unrouted(JsonWriter out, Unrouted flight) throws IOException {
    out.text("id", flight.id());
    out.text("reason", flight.reason());
  }

  private static void warning(JsonWriter out, Warning warning) throws IOException {
    out.text("code", warning.code());
    out.optionalText("flight", warning.flightId());
    out.text("message", warning.message());
  }
}
