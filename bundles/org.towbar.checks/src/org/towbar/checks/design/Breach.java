package org.towbar.checks.design;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towbar.checks.Finding;
import org.towbar.checks.Shortfall;
import org.towbar.checks.Subject;
import org.towbar.checks.internal.Wording;
import org.towbar.model.Edge;
import org.towbar.model.Figures;
import org.towbar.model.WingspanCode;

/**
 * One edge that runs too close to something.
 *
 * @param code the finding's code
 * @param obstacle what it is too close to, in words
 * @param obstacleKey the same for all breaches of one obstacle
 * @param others the obstacle, if it is a node or an edge
 */
record Breach(
    String code,
    Edge edge,
    WingspanCode letter,
    String obstacle,
    Object obstacleKey,
    List<Subject> others,
    Shortfall shortfall) {
  /** Drawings are no more exact than this, and a smaller shortfall would print as none. */
  private static final double TOLERANCE_METRES = 0.1;

  static boolean counts(Shortfall shortfall) {
    return shortfall.missingMetres() >= TOLERANCE_METRES;
  }

  /** The same for all edges of one taxiway. */
  static String taxiwayKey(Edge edge) {
    return edge.name().isEmpty() ? "edge " + edge.id() : "taxiway " + edge.name();
  }

  /** One finding for each obstacle and named taxiway, at the worst place. */
  static List<Finding> findings(List<Breach> breaches) {
    return breaches.stream()
        .collect(
            Collectors.groupingBy(
                breach -> List.of(breach.code, breach.edge.name(), breach.obstacleKey),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(Breach::finding)
        .toList();
  }

  private static Finding finding(List<Breach> together) {
    List<Breach> worstFirst =
        together.stream()
            .sorted(Comparator.comparingDouble(breach -> -breach.shortfall.missingMetres()))
            .toList();
    Breach worst = worstFirst.get(0);
    double found = worst.shortfall.foundMetres();
    String where =
        found < TOLERANCE_METRES ? "runs through" : "is " + Figures.rounded(found, 1) + " m from";
    String message =
        "%s %s %s; code %s needs %s m"
            .formatted(
                Wording.sentence(Wording.edge(worst.edge)),
                where,
                worst.obstacle,
                worst.letter,
                Figures.rounded(worst.shortfall.neededMetres(), 1));
    return Finding.warning(worst.code, message)
        .about(
            worstFirst.stream()
                .flatMap(
                    breach ->
                        Stream.concat(Stream.of(Subject.of(breach.edge)), breach.others.stream()))
                .distinct()
                .toList())
        .measured(worst.shortfall);
  }
}
