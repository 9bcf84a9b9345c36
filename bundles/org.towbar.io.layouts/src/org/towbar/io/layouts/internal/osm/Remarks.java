package org.towbar.io.layouts.internal.osm;

import org.towbar.io.BadInputException;
import org.towbar.io.Input;

/** Overpass reports a failed query in a remark, after whatever part of the answer it had. */
final class Remarks {
  private Remarks() {}

  static void refuseFailure(String remark, Input input, int line) throws BadInputException {
    if (remark.contains("error")) {
      throw input.error(
          line, "Overpass did not finish this export, so parts are missing: " + remark.strip());
    }
  }
}
