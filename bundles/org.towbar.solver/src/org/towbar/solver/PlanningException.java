package org.towbar.solver;

import org.eclipse.jdt.annotation.Nullable;
import org.towbar.plugins.Services;

/** A solver failed, or returned an illegal plan. The message names the solver and the cause. */
public final class PlanningException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PlanningException(Solver solver, String what, @Nullable Throwable cause) {
    super(
        "The solver " + solver.id() + " of plug-in " + Services.providerOf(solver) + " " + what,
        cause);
  }
}
