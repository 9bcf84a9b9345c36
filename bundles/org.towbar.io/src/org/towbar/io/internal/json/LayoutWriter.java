package org.towbar.io.internal.json;

import java.io.IOException;
import org.towbar.model.Area;
import org.towbar.model.Backdrop;
import org.towbar.model.Edge;
import org.towbar.model.GeoPoint;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.SourceDrawing;
import org.towbar.model.Threshold;

/** Writes the {@code layout} object of a scenario or a plan. */
final class LayoutWriter {
  private LayoutWriter() {}

  static void write(JsonWriter out, Layout layout) throws IOException {
    out.optionalText("code", layout.code());
    if (layout.origin().isPresent()) {
      out.object("origin", layout.origin().get(), LayoutWriter::origin);
    }
    if (layout.backdrop().isPresent()) {
      out.object("backdrop", layout.backdrop().get(), LayoutWriter::backdrop);
    }
    out.objects("nodes", layout.nodes(), LayoutWriter::node);
    out.objects("edges", layout.edges(), LayoutWriter::edge);
    out.objects("areas", layout.areas(), LayoutWriter::area);
    if (!layout.source().equals(SourceDrawing.NONE)) {
      out.object("source", layout.source(), LayoutWriter::source);
    }
  }

  private static void source(JsonWriter out, SourceDrawing source) throws IOException {
    out.optionalText("crs", source.crs());
    out.number("metresPerUnit", source.metresPerUnit());
    out.objects(
        "backdropLines",
        source.backdropLines(),
        (each, line) -> CommonFields.writePoints(each, "points", line.points()));
  }

  private static void origin(JsonWriter out, GeoPoint origin) throws IOException {
    out.number("latitude", origin.latitude());
    out.number("longitude", origin.longitude());
  }

  private static void backdrop(JsonWriter out, Backdrop backdrop) throws IOException {
    out.text("path", backdrop.path());
    CommonFields.writePosition(out, backdrop.topLeft());
    out.number("metresPerPixel", backdrop.metresPerPixel());
    out.number("rotationDegrees", backdrop.rotationDegrees());
    out.number("opacity", backdrop.opacity());
    if (backdrop.stretch() != 1) {
      out.number("stretch", backdrop.stretch());
    }
  }

  private static void node(JsonWriter out, Node node) throws IOException {
    out.text("id", node.id());
    out.keyword("kind", node.kind());
    out.optionalText("name", node.name());
    CommonFields.writePosition(out, node.position());
    CommonFields.writeLargestCode(out, node.largestCode());
    out.optionalNumber("pushbackMs", node.pushbackMs());
    out.optionalText("entryFor", node.entryFor());
    out.optionalText("exitFor", node.exitFor());
    if (!node.gates().isEmpty()) {
      out.texts("gates", node.gates());
    }
    Threshold threshold = node.threshold();
    if (threshold != null) {
      out.object("threshold", threshold, LayoutWriter::threshold);
    }
  }

  private static void threshold(JsonWriter out, Threshold threshold) throws IOException {
    out.text("end", threshold.end());
    out.number("displacedMetres", threshold.displacedMetres());
  }

  private static void edge(JsonWriter out, Edge edge) throws IOException {
    out.text("id", edge.id());
    out.text("from", edge.from());
    out.text("to", edge.to());
    out.keyword("kind", edge.kind());
    out.optionalText("name", edge.name());
    out.optionalFlag("oneWay", edge.oneWay());
    out.optionalFlag("closed", edge.closed());
    out.optionalFlag("taxiable", edge.taxiable());
    out.optionalNumber("lengthMetres", edge.lengthMetres());
    out.optionalNumber("speedMetresPerSecond", edge.speedMetresPerSecond());
    out.optionalNumber("widthMetres", edge.widthMetres());
    CommonFields.writeLargestCode(out, edge.largestCode());
    CommonFields.writeClosures(out, edge.closures());
    CommonFields.writePoints(out, "bends", edge.bends());
  }

  private static void area(JsonWriter out, Area area) throws IOException {
    out.keyword("kind", area.kind());
    out.optionalText("name", area.name());
    CommonFields.writePoints(out, "outline", area.outline());
  }
}
