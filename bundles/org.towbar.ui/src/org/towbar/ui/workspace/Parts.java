package org.towbar.ui.workspace;

/** Brings parts of the window into view, and runs its commands. */
public interface Parts {
  /** The key under which a map part's transient data holds its {@link OpenScenario}. */
  String SCENARIO = "org.towbar.ui.scenario";

  /** Brings a part to the top, changing between Layout and Results if need be. */
  void show(String partId);

  /** Shows the Layout arrangement, with the active scenario's map. */
  void showLayout();

  void showResults();

  /** Runs a command of the application model, if it is enabled. */
  void execute(String commandId);
}
