package org.towbar.io.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.towbar.checks.Checks;
import org.towbar.io.BadInputException;
import org.towbar.io.Documents;
import org.towbar.io.ImportOptions;
import org.towbar.io.Imported;
import org.towbar.io.Input;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;
import org.towbar.solver.Progress;

/** An import through the installed services, and the questions that tests ask of it. */
record Result(Imported imported) {
  static Result of(String text) {
    return of(text, "");
  }

  static Result of(String text, String airport) {
    try {
      return new Result(open(text, airport));
    } catch (BadInputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  static Imported open(String text, String airport) throws BadInputException {
    return Documents.open(
        Input.ofText("map", text), ImportOptions.NONE.withAirport(airport), Progress.NONE);
  }

  static void assertRefused(String text, String airport, int line, String cause) {
    BadInputException refusal = assertThrows(BadInputException.class, () -> open(text, airport));
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
    assertEquals(line, refusal.line(), refusal.getMessage());
  }

  static String fixture(String name) {
    try (InputStream in = Result.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Layout layout() {
    return imported.scenario().layout();
  }

  List<String> stands() {
    return layout().stands().stream().map(Node::id).sorted().toList();
  }

  int routable() {
    return Checks.run(imported.scenario()).standsRoutable();
  }

  List<Edge> edges(Predicate<Edge> wanted) {
    return layout().edges().stream().filter(wanted).toList();
  }

  List<Edge> named(String name) {
    return edges(edge -> edge.name().equals(name));
  }

  double metres(List<Edge> edges) {
    return edges.stream().mapToDouble(layout()::lengthMetres).sum();
  }

  long notes(String code) {
    return imported.notes().stream().filter(note -> note.code().equals(code)).count();
  }

  int skipped(String sort) {
    return imported.skipped().getOrDefault(sort, 0);
  }

  RunwayEnd end(String name) {
    return layout().places().runwayEnd(name).orElseThrow();
  }

  void assertAt(double x, double y, Point position) {
    Point found = Sketch.back(layout(), position);
    assertTrue(
        found.distanceTo(new Point(x, y)) < 1,
        () -> "Expected " + x + ", " + y + " but found " + found);
  }

  /** The stand is at the first point, and its only edge is a lead-in that ends at the second. */
  void assertLeadIn(String stand, double x, double y, double taxiwayX, double taxiwayY) {
    List<Edge> edges = layout().edgesAt(stand);
    assertEquals(List.of(EdgeKind.LEAD_IN), edges.stream().map(Edge::kind).toList());
    assertAt(x, y, layout().node(stand).position());
    assertAt(taxiwayX, taxiwayY, layout().node(edges.get(0).otherEnd(stand)).position());
  }
}
