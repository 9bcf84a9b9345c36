package org.towbar.io.layouts.internal.dxf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A group with code 0 and the groups up to the next: an entity, a table's entry or a marker. */
final class DxfRecord {
  /** A code and its value. */
  record Group(int code, String value) {}

  final String type;
  final int line;
  final List<Group> groups = new ArrayList<>();

  /** A polyline's vertices, an insert's attributes or a block's entities. */
  final List<DxfRecord> children = new ArrayList<>(0);

  DxfRecord(String type, int line) {
    this.type = type;
    this.line = line;
  }

  /** The first value with the code, or empty. */
  String text(int code) {
    for (Group group : groups) {
      if (group.code() == code) {
        return group.value();
      }
    }
    return "";
  }

  String layer() {
    return text(8).isBlank() ? "0" : DxfText.decode(text(8));
  }

  double number(int code, double absent) {
    return text(code).isBlank() ? absent : parse(text(code));
  }

  boolean flag(int code, int bits) {
    return ((int) number(code, 0) & bits) != 0;
  }

  /** The point whose x has this code. */
  Coordinate point(int code) {
    return new Coordinate(number(code, 0), number(code + 10, 0));
  }

  List<Double> numbers(int code) {
    return groups.stream()
        .filter(group -> group.code() == code)
        .map(group -> parse(group.value()))
        .toList();
  }

  List<Coordinate> points(int code) {
    List<Double> xs = numbers(code);
    List<Double> ys = numbers(code + 10);
    return IntStream.range(0, Math.min(xs.size(), ys.size()))
        .mapToObj(i -> new Coordinate(xs.get(i), ys.get(i)))
        .toList();
  }

  /** The stretches that each begin with a group of this code. */
  List<DxfRecord> split(int code) {
    List<DxfRecord> stretches = new ArrayList<>();
    for (Group group : groups) {
      if (group.code() == code) {
        stretches.add(new DxfRecord(type, line));
      }
      if (!stretches.isEmpty()) {
        stretches.get(stretches.size() - 1).groups.add(group);
      }
    }
    return stretches;
  }

  /** The extended data that has the form {@code key=value}. A repeated key continues its value. */
  Map<String, String> extendedData() {
    Map<String, String> values = new LinkedHashMap<>();
    for (Group group : groups) {
      int equals = group.code() == 1000 ? group.value().indexOf('=') : 0;
      if (equals > 0) {
        values.merge(
            group.value().substring(0, equals),
            group.value().substring(equals + 1),
            String::concat);
      }
    }
    values.replaceAll((key, value) -> DxfText.decode(value));
    return values;
  }

  private double parse(String value) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "The " + type + " has \"" + value.strip() + "\" where a number belongs", e);
    }
  }
}
