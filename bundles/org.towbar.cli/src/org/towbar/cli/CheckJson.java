package org.towbar.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import org.towbar.checks.CheckReport;
import org.towbar.checks.Finding;
import org.towbar.checks.Shortfall;
import org.towbar.checks.Subject;
import org.towbar.model.Keywords;
import org.towbar.model.Point;
import org.towbar.model.Scenario;

/** The output of {@code check --format json}. */
final class CheckJson {
  private CheckJson() {}

  static void write(Scenario scenario, CheckReport report, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.useDefaultPrettyPrinter().writeStartObject();
      json.writeStringField("format", "towbar-check");
      json.writeNumberField("version", 1);
      json.writeStringField("name", scenario.name());
      json.writeNumberField("stands", report.stands());
      json.writeNumberField("standsRoutable", report.standsRoutable());
      json.writeNumberField("flights", scenario.flights().size());
      json.writeFieldName("runways");
      json.writeArray(report.runways().toArray(new String[0]), 0, report.runways().size());
      json.writeArrayFieldStart("findings");
      for (Finding finding : report.findings()) {
        write(finding, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("severity", Keywords.of(finding.severity()));
    json.writeStringField("code", finding.code());
    json.writeStringField("message", finding.message());
    json.writeArrayFieldStart("subjects");
    for (Subject subject : finding.subjects()) {
      json.writeStartObject();
      json.writeStringField("kind", Keywords.of(subject.kind()));
      json.writeStringField("id", subject.id());
      json.writeEndObject();
    }
    json.writeEndArray();
    Point position = finding.position();
    if (position != null) {
      json.writeNumberField("x", position.x());
      json.writeNumberField("y", position.y());
    }
    Shortfall shortfall = finding.shortfall();
    if (shortfall != null) {
      json.writeNumberField("foundMetres", Math.round(shortfall.foundMetres() * 100) / 100.0);
      json.writeNumberField("neededMetres", shortfall.neededMetres());
    }
    json.writeEndObject();
  }
}
