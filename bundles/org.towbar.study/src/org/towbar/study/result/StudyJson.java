package org.towbar.study.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towbar.analysis.table.Csv;

/** Writes a result as a {@code towbar-study} document. */
final class StudyJson {
  private static final int VERSION = 1;

  private StudyJson() {}

  static void write(StudyResult result, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeStringField("format", "towbar-study");
      json.writeNumberField("version", VERSION);
      json.writeStringField("kind", result.kind());
      json.writeStringField("scenario", result.scenario().name());
      json.writeStringField("credit", result.scenario().credit());
      object(json, "settings", result.scenario().settings().changes());
      object(json, "parameters", result.parameters());
      sentences(json, "conclusions", result.conclusions());
      sentences(json, "notes", result.notes());
      Map<String, Double> figures = new LinkedHashMap<>();
      result.figures().forEach(figure -> figures.put(figure.key(), figure.value()));
      object(json, "figures", figures);
      rows(json, result.sheet());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void rows(JsonGenerator json, StudyTable sheet) throws IOException {
    json.writeArrayFieldStart("rows");
    for (StudyTable.Row row : sheet.rows()) {
      json.writeStartObject();
      for (int i = 0; i < sheet.columns().size(); i++) {
        field(json, sheet.columns().get(i).key(), row.cells().get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void sentences(JsonGenerator json, String name, List<String> sentences)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(sentences.toArray(String[]::new), 0, sentences.size());
  }

  private static void object(JsonGenerator json, String name, Map<String, ?> fields)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> entry : fields.entrySet()) {
      field(json, entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private static void field(JsonGenerator json, String name, Object value) throws IOException {
    if (!(value instanceof Number number)) {
      json.writeStringField(name, value.toString());
    } else if (Double.isNaN(number.doubleValue())) {
      json.writeNullField(name);
    } else {
      json.writeNumberField(name, Csv.rounded(number.doubleValue()));
    }
  }
}
