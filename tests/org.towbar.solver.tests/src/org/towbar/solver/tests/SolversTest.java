package org.towbar.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.towbar.solver.Solver;
import org.towbar.solver.testing.Solvers;

class SolversTest {
  @Test
  void everyInstalledSolverIsHeldToTheContractBelow() {
    assertEquals(
        List.of("qpptw", "lp1", "lp2", "optimise"),
        Solvers.all().stream().map(Solver::id).toList());
  }

  @Nested
  class Qpptw extends SolverContract {
    Qpptw() {
      super("qpptw");
    }
  }

  @Nested
  class Lp1 extends SolverContract {
    Lp1() {
      super("lp1");
    }
  }

  @Nested
  class Lp2 extends SolverContract {
    Lp2() {
      super("lp2");
    }
  }

  @Nested
  class Optimise extends SolverContract {
    Optimise() {
      super("optimise");
    }
  }
}
