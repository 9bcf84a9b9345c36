package org.towbar.checks;

import java.util.List;

/**
 * One rule about a layout or its flights, provided as an OSGi service.
 *
 * <p>Checks run off the UI thread after every edit, sometimes on two scenarios at once, so they
 * must be quick and keep no state.
 */
@FunctionalInterface
public interface Check {
  /** One finding for each fault; none if all is well. */
  List<Finding> inspect(Inspection inspection);
}
