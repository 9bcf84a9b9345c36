package org.towbar.io.layouts.internal.osm;

import org.towbar.io.BadInputException;
import org.towbar.io.Input;

/** Overpass reports a failed query in a remark, after whatever part of the answer it had. */
final class Remarks {
  static final String CUT_SHORT = "The server's response was cut short, so parts are missing: ";

  private Remarks() {}

  /** The map's own API ends a failed response with an error. */
  static void refuseError(String error, Input input, int line) throws BadInputException {
    if (!error.isEmpty()) {
      throw input.error(line, CUT_SHORT + error);
    }
  }

  static void refuseFailure(String remark, Input input, int line) throws BadInputException {
    if (remark.contains("error")) {
      throw input.error(
          line, "Overpass did not finish this export, so parts are missing: " + remark.strip());
    }
  }
}
