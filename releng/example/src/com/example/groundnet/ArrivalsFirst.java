package com.example.groundnet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.towbar.model.Blocking;
import org.towbar.model.FlightType;
import org.towbar.model.Rule;
import org.towbar.model.Setting;
import org.towbar.model.SettingGroup;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.Task;

/** Routes arrivals before other flights, so that by default only arrivals delay an arrival. */
@Component(property = "id=arrivals-first")
public final class ArrivalsFirst implements Solver {
  private static final SettingGroup GROUP = new SettingGroup("Arrivals first");
  private static final Setting<Double> LEAD =
      GROUP.number(
          "arrivals-first.lead",
          "Lead of arrivals, s",
          "An arrival is routed before the flights that are ready up to this much earlier.",
          86_400,
          0,
          86_400);

  private final Solver router;

  @Activate
  public ArrivalsFirst(@Reference(target = "(id=qpptw)") Solver router) {
    this.router = router;
  }

  @Override
  public String id() {
    return "arrivals-first";
  }

  @Override
  public String label() {
    return "Arrivals first";
  }

  @Override
  public Blocking blocking() {
    return router.blocking();
  }

  @Override
  public Set<Rule> rules() {
    return router.rules();
  }

  @Override
  public List<Setting<?>> settings() {
    return GROUP.settings();
  }

  @Override
  public Solution solve(Problem problem, Progress progress) {
    long leadMs = problem.settings().ms(LEAD);
    Comparator<Task> priority =
        Comparator.comparingLong(
            task -> task.readyMs() - (task.type() == FlightType.ARRIVAL ? leadMs : 0));
    return router.solve(problem.withPriority(priority), progress);
  }
}
