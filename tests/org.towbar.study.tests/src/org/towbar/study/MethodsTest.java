package org.towbar.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.towbar.model.Blocking;
import org.towbar.plugins.Services;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;

class MethodsTest {
  private record Nameless(String label, Blocking blocking) implements Solver {
    @Override
    public String id() {
      throw new IllegalStateException("no name yet");
    }

    @Override
    public Solution solve(Problem problem, Progress progress) {
      return Solution.of(List.of());
    }
  }

  @Test
  void aSolverThatCannotNameItselfDoesNotHideTheOthers() {
    Solver qpptw = Methods.installed().find("qpptw");
    Solver broken = new Nameless("", Blocking.EDGES);
    ServiceRegistration<Solver> registration =
        FrameworkUtil.getBundle(qpptw.getClass())
            .getBundleContext()
            .registerService(Solver.class, broken, null);
    try {
      assertTrue(Services.all(Solver.class).contains(broken));
      assertEquals("lp1", Methods.installed().find("LP1").id());
    } finally {
      registration.unregister();
    }
  }
}
