package org.towbar.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.analysis.Analysis;
import org.towbar.analysis.FlightDelay;
import org.towbar.analysis.Movements;
import org.towbar.analysis.replay.Activity;
import org.towbar.analysis.replay.Aircraft;
import org.towbar.analysis.replay.Replay;
import org.towbar.drawing.Palette;
import org.towbar.model.Figures;
import org.towbar.model.Plan;
import org.towbar.model.PlannedFlight;
import org.towbar.model.Point;
import org.towbar.report.pictures.HeatOverlay;
import org.towbar.report.pictures.ParkedAircraft;

/** Writes a plan's flights and their motion, as {@link Replay} gives it second by second. */
final class TrafficJson {
  /** What an aircraft is doing, and the links that its pushback blocks. */
  private record State(Activity activity, List<Integer> blocked) {}

  private final Analysis analysis;
  private final Map<State, Integer> states = new LinkedHashMap<>();
  private final List<Track> tracks = new ArrayList<>();

  TrafficJson(Analysis analysis) {
    this.analysis = analysis;
    Replay replay = new Replay(analysis);
    Map<Integer, Track> open = Map.of();
    for (long second = Math.floorDiv(replay.startMs(), 1000);
        second * 1000 <= replay.endMs();
        second++) {
      Map<Integer, Track> next = new HashMap<>();
      for (Aircraft aircraft : replay.at(second * 1000)) {
        Track track = open.get(aircraft.flight());
        if (track == null) {
          track = new Track(aircraft.flight());
          tracks.add(track);
        }
        track.add(
            new Track.KeyFrame(
                second, aircraft.position(), aircraft.headingDegrees(), stateOf(aircraft)));
        next.put(aircraft.flight(), track);
      }
      open = next;
    }
  }

  private int stateOf(Aircraft aircraft) {
    State state =
        new State(
            aircraft.activity(),
            aircraft.activity() == Activity.PUSHBACK ? aircraft.blockedLinks() : List.of());
    return states.computeIfAbsent(state, key -> states.size());
  }

  /**
   * Adds the fields {@code flights}, {@code states}, {@code tracks} and {@code parked} to the open
   * object.
   */
  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("flights");
    for (FlightDelay delay : analysis.flights()) {
      writeFlight(json, delay);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("states");
    for (State state : states.keySet()) {
      writeState(json, state);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("tracks");
    for (Track track : tracks) {
      writeTrack(json, track);
    }
    json.writeEndArray();
    writeParked(json);
  }

  /** For each: from and until in seconds, east, north, heading and span. */
  private void writeParked(JsonGenerator json) throws IOException {
    json.writeStringField("parkedColour", ParkedAircraft.colour(Palette.LIGHT).toString());
    json.writeArrayFieldStart("parked");
    for (ParkedAircraft each : ParkedAircraft.of(analysis.plan())) {
      long[] numbers = {
        each.fromMs() / 1000,
        each.untilMs() / 1000,
        Math.round(each.position().x()),
        Math.round(each.position().y()),
        Math.round(each.headingDegrees()),
        Math.round(each.spanMetres())
      };
      json.writeArray(numbers, 0, numbers.length);
    }
    json.writeEndArray();
  }

  private void writeFlight(JsonGenerator json, FlightDelay delay) throws IOException {
    Plan plan = analysis.plan();
    PlannedFlight flight = delay.flight();
    json.writeStartObject();
    json.writeStringField("id", flight.id());
    json.writeNumberField("span", Math.round(flight.aircraftType().spanMetres()));
    json.writeStringField(
        "story",
        "From %s to %s in %s. %s"
            .formatted(
                Movements.origin(plan, flight),
                Movements.destination(plan, flight),
                Figures.duration(flight.totalMs()),
                analysis.sentence(delay.index())));
    json.writeEndObject();
  }

  private void writeState(JsonGenerator json, State state) throws IOException {
    json.writeStartObject();
    json.writeNumberField("activity", state.activity().ordinal());
    json.writeArrayFieldStart("blocked");
    for (int link : state.blocked()) {
      json.writeStartArray();
      for (Point point : HeatOverlay.line(analysis.plan().network(), link)) {
        json.writeNumber(Math.round(point.x()));
        json.writeNumber(Math.round(point.y()));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * The flight, and then for each key frame the change in second, east and north in decimetres,
   * heading and state. Changes are small numbers, which compress well.
   */
  private static void writeTrack(JsonGenerator json, Track track) throws IOException {
    json.writeStartArray();
    json.writeNumber(track.flight());
    long[] before = new long[5];
    for (Track.KeyFrame key : track.keyFrames()) {
      long[] now = {
        key.second(),
        Math.round(key.position().x() * 10),
        Math.round(key.position().y() * 10),
        Math.round(key.heading()),
        key.state()
      };
      for (int i = 0; i < now.length; i++) {
        json.writeNumber(now[i] - before[i]);
      }
      before = now;
    }
    json.writeEndArray();
  }
}
