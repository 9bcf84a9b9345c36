package org.towbar.io.layouts.internal.export;

import org.towbar.model.EdgeKind;
import org.towbar.model.NodeKind;

/** The layers of an exported drawing, named so that an import guesses their roles. */
public final class ExportLayers {
  /** The junctions and runway nodes. */
  public static final String NODE = "TOWBAR_NODE";

  /** One point, whose attributes describe the whole drawing. */
  public static final String ORIGIN = "TOWBAR_ORIGIN";

  public static final String BACKDROP = "TOWBAR_BACKDROP";

  private ExportLayers() {}

  public static boolean isOwn(String layer) {
    return layer.equalsIgnoreCase(NODE) || layer.equalsIgnoreCase(ORIGIN);
  }

  static String of(EdgeKind kind) {
    return switch (kind) {
      case TAXIWAY -> "TAXIWAY";
      case APRON -> "TAXILANE";
      case LEAD_IN -> "STAND_LEADIN";
      case RUNWAY -> "RUNWAY";
    };
  }

  static String of(NodeKind kind) {
    return kind == NodeKind.STAND || kind == NodeKind.HOLDING_POINT ? kind.name() : NODE;
  }
}
