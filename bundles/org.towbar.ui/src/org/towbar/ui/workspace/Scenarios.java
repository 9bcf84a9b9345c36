package org.towbar.ui.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Scenario;

/** The open scenarios, and the active one: that whose map is on top. */
public final class Scenarios {
  private final Map<OpenScenario, Runnable> subscriptions = new LinkedHashMap<>();
  private final Signal changed = new Signal();
  private @Nullable OpenScenario active;

  public List<OpenScenario> all() {
    return List.copyOf(subscriptions.keySet());
  }

  public Optional<OpenScenario> active() {
    return Optional.ofNullable(active);
  }

  /** Fires when a scenario is opened, closed, activated, edited or saved. */
  public Signal changed() {
    return changed;
  }

  /** Opens a scenario that has no file yet. It gets a map, and becomes the active one. */
  public OpenScenario open(Scenario scenario) {
    OpenScenario opened = new OpenScenario(scenario);
    add(opened);
    return opened;
  }

  public void add(OpenScenario scenario) {
    subscriptions.put(scenario, scenario.changed().listen(changed::fire));
    activate(scenario);
  }

  public void activate(OpenScenario scenario) {
    if (active != scenario && subscriptions.containsKey(scenario)) {
      active = scenario;
      changed.fire();
    }
  }

  /**
   * A scenario under the name that its runs should bear: its own, unless that would not tell it
   * from another, as after Save As. Then it is its file's.
   */
  public Scenario namedForRuns(OpenScenario open) {
    String name = open.scenario().name();
    boolean vague =
        name.isBlank()
            || name.startsWith(OpenScenario.UNTITLED)
            || all().stream()
                .anyMatch(other -> other != open && other.scenario().name().equals(name));
    return vague
        ? open.scenario().withName(open.title().replaceFirst("\\.towbar$", ""))
        : open.scenario();
  }

  /** Closes a scenario without asking about unsaved work. The runs that were asked for stay. */
  public void close(OpenScenario scenario) {
    if (!subscriptions.containsKey(scenario)) {
      return;
    }
    subscriptions.remove(scenario).run();
    all().stream()
        .filter(option -> option.baseline().equals(Optional.of(scenario)))
        .forEach(option -> option.setBaseline(null));
    if (active == scenario) {
      active = subscriptions.isEmpty() ? null : all().get(subscriptions.size() - 1);
    }
    changed.fire();
  }
}
