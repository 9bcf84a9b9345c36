package org.towbar.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;

/** One run of the checks over one scenario. It is used by one thread. */
public final class Inspection {
  private final Scenario scenario;
  private final Map<Class<?>, Object> shared = new HashMap<>();

  public Inspection(Scenario scenario) {
    this.scenario = scenario;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Layout layout() {
    return scenario.layout();
  }

  /** A costly result that several checks need, which is computed only for the first that asks. */
  public <T> T shared(Class<T> type, Supplier<T> computation) {
    Object known = shared.get(type);
    if (known != null) {
      return type.cast(known);
    }
    T computed = computation.get();
    shared.put(type, computed);
    return computed;
  }
}
