package org.towbar.io.layouts.internal.dxf;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The codes of the header's variable $INSUNITS. */
final class DxfUnits {
  private static final Map<Integer, Double> METRES =
      new TreeMap<>(
          Map.of(
              1,
              0.0254,
              2,
              0.3048,
              4,
              0.001,
              5,
              0.01,
              6,
              1.0,
              7,
              1000.0,
              10,
              0.9144,
              14,
              0.1,
              21,
              1200 / 3937.0));

  private DxfUnits() {}

  static Optional<Double> metres(int code) {
    return Optional.ofNullable(METRES.get(code));
  }

  /**
   * 0 stands for no unit. The US survey foot goes as a foot, since older programs lack its code.
   */
  static int code(double metres) {
    return METRES.keySet().stream()
        .filter(code -> Math.abs(METRES.get(code) / metres - 1) < 1e-5)
        .findFirst()
        .orElse(0);
  }
}
