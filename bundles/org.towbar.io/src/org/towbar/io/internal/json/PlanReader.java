package org.towbar.io.internal.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.towbar.model.Blocking;
import org.towbar.model.FlightDetails;
import org.towbar.model.FlightType;
import org.towbar.model.Leg;
import org.towbar.model.Limits;
import org.towbar.model.Network;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.model.Trajectory;
import org.towbar.model.Unrouted;
import org.towbar.model.Warning;

/** Reads the fields of a plan file. Make it before the file is read. */
final class PlanReader {
  private final Ids flightIds = new Ids("flight");
  private final Map<String, String> sharedIds = new HashMap<>();
  private boolean fromFirstRelease;
  private final LayoutReader layout;
  private final NetworkReader network;
  private final List<Supplier<PlannedFlight>> flights;
  private final List<Unrouted> unrouted;
  private final List<Warning> warnings;

  PlanReader(JsonReader reader) {
    layout = new LayoutReader(reader);
    network = new NetworkReader(reader);
    flights = reader.stream("/flights", Limits.FLIGHTS, this::flight);
    unrouted =
        reader.stream(
            "/unrouted",
            Limits.FLIGHTS,
            one -> new Unrouted(flightIds.add(one), one.text("reason")));
    warnings =
        reader.stream(
            "/warnings",
            10 * Limits.FLIGHTS,
            one -> new Warning(one.text("code"), one.text("flight"), one.text("message")));
  }

  Plan finish(JsonValue root, String fallbackName) {
    root.get("flights").items();
    Network graph = root.get("network").as(network::finish);
    Settings settings = SettingsJson.read(root);
    for (Rule rule : SettingsJson.rulesNotNamed(root)) {
      if (settings.follows(rule) && !rule.isFromFirstRelease()) {
        settings = settings.with(rule.setting(), Rule.Switch.OFF);
      }
    }
    fromFirstRelease =
        root.find("settings").isPresent()
            && SettingsJson.rulesNotNamed(root).contains(Rule.RUNWAY_MODEL);
    settings = SettingsJson.with(settings, Settings.METHOD, root.get("method"));
    settings = SettingsJson.with(settings, Settings.PUSHBACK, root.get("pushback"));

    return new Plan(
        root.find("name").map(JsonValue::text).orElse(fallbackName),
        root.text("credit"),
        root.find("layout")
            .map(own -> own.as(layout::finish))
            .orElseGet(() -> NetworkReader.asLayout(graph)),
        settings,
        root.get("blocking").keyword(Blocking.class),
        graph,
        flights.stream().map(Supplier::get).toList(),
        unrouted,
        warnings,
        DetailsJson.readTexts(root, "details"),
        OperationsJson.read(root));
  }

  /** The network may come later in the file, so the route is looked up at the end. */
  private Supplier<PlannedFlight> flight(JsonValue flight) {
    int line = flight.line();
    String id = flightIds.add(flight);
    FlightType type = flight.get("type").keyword(FlightType.class);
    String aircraft = flight.text("aircraft");
    String runway = flight.text("runway");
    FlightDetails details = DetailsJson.read(flight);
    long readyMs = flight.get("readyMs").whole();
    long pushbackMs = flight.get("pushbackMs").whole();
    long minimumMs = flight.get("minimumMs").whole();
    List<String> nodes = flight.list("nodes", this::sharedId);
    List<String> edges = flight.list("edges", this::sharedId);
    long[] timesMs = flight.get("timesMs").items().stream().mapToLong(JsonValue::whole).toArray();
    if (edges.isEmpty() || nodes.size() != edges.size() + 1 || timesMs.length != nodes.size()) {
      throw flight.fault(
          "Flight " + id + " needs edges, and one node and one time more than edges");
    }
    long delayMs = timesMs[edges.size()] - readyMs - minimumMs;
    if (flight.find("delayMs").filter(stated -> stated.whole() != delayMs).isPresent()) {
      throw flight.fault(
          "The delayMs of flight " + id + " is not the " + delayMs + " of its times");
    }
    String runwayEnd = flight.text("runwayEnd");
    long rollMs = flight.find("landingMs").map(landing -> timesMs[0] - landing.whole()).orElse(0L);
    long idealRollMs = flight.find("landingDueMs").map(due -> readyMs - due.whole()).orElse(rollMs);
    long pushbackSteps = flight.find("pushbackSteps").map(JsonValue::whole).orElse(1L);
    if (rollMs < 0 || pushbackSteps < 0 || pushbackSteps > edges.size()) {
      throw flight.fault(
          "Flight " + id + " must land before its first edge, and push back along its own edges");
    }
    List<Leg> services = flight.list("services", service -> service(service, edges.size()));
    return () -> {
      Trajectory path =
          new Trajectory(
                  network.vertexIndexes(nodes, line), network.linkIndexes(edges, line), timesMs)
              .withOpening((int) pushbackSteps, rollMs);
      for (Leg service : services) {
        if (service.firstStep() <= path.legs().get(path.legs().size() - 1).firstStep()) {
          throw new JsonFault(
              line, "The services of flight " + id + " must follow its pushback and each other");
        }
        path = path.withService(service.firstStep(), service.ms());
      }
      return new PlannedFlight(
          id,
          type,
          aircraft,
          runway,
          readyMs,
          pushbackMs,
          minimumMs,
          path,
          fromFirstRelease ? FirstReleaseAircraft.asPlanned(aircraft, details) : details,
          runwayEnd,
          idealRollMs);
    };
  }

  private static Leg service(JsonValue service, int steps) {
    long step = service.get("beforeStep").whole();
    long ms = service.get("ms").whole();
    if (step < 1 || step >= steps || ms < 1) {
      throw service.fault("A service takes some time, between two edges of its flight");
    }
    return new Leg(Leg.Kind.SERVICE, (int) step, ms);
  }

  private String sharedId(JsonValue id) {
    return sharedIds.computeIfAbsent(id.text(), text -> text);
  }
}
