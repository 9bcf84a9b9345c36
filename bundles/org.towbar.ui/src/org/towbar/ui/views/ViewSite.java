package org.towbar.ui.views;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.towbar.model.Plan;

/**
 * What the workbench offers a {@link ResultView}. Use it on the UI thread only. Each listener is
 * called at once, and then after every change until the view is disposed.
 *
 * @noimplement methods may be added
 */
public interface ViewSite {
  /** The plan that the result views show; empty before the first run. */
  Optional<Plan> plan();

  void onPlanChanged(Runnable listener);

  /** The ids of the flights that are selected, in all views alike. */
  Set<String> selectedFlights();

  void selectFlights(Collection<String> ids);

  void onSelectionChanged(Runnable listener);

  /** Whether the dark theme is on. Ordinary widgets follow it by themselves. */
  boolean isDark();

  void onThemeChanged(Runnable listener);

  /** Whether the scenario has changed since the plan was made. */
  default boolean isStale() {
    return false;
  }

  default void onStaleChanged(Runnable listener) {
    listener.run();
  }

  /** Solves the active scenario in the background, as Run > Solve does. */
  default void solve() {
    throw new UnsupportedOperationException("This site has no scenario to solve");
  }
}
