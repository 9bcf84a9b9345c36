package org.towbar.ui.scenario.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.towbar.model.Blocking;
import org.towbar.model.Layout;
import org.towbar.model.Scenario;
import org.towbar.model.Setting;
import org.towbar.model.SettingGroup;
import org.towbar.solver.Problem;
import org.towbar.solver.Progress;
import org.towbar.solver.Solution;
import org.towbar.solver.Solver;
import org.towbar.solver.installed.InstalledSolvers;

class PluginSettingEntryTest {
  private static final Setting<Double> LEAD =
      new SettingGroup("Mine").seconds("mine.lead", "Lead, s", "How early.", 60);

  private record WithSettings(String id, String label, Blocking blocking, List<Setting<?>> settings)
      implements Solver {
    @Override
    public Solution solve(Problem problem, Progress progress) {
      return Solution.of(List.of());
    }
  }

  private static void withSolver(String id, Runnable test) {
    ServiceRegistration<Solver> registration =
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .registerService(
                Solver.class, new WithSettings(id, "Mine", Blocking.EDGES, List.of(LEAD)), null);
    try {
      test.run();
    } finally {
      registration.unregister();
    }
  }

  private static List<SettingEntry> mine() {
    return SettingEntry.all().stream().filter(entry -> entry.group().equals("Mine")).toList();
  }

  @Test
  void aSolversSettingHasALineThatChangesAndResetsIt() {
    withSolver(
        "mine",
        () -> {
          SettingEntry entry = mine().get(0);
          Scenario plain = Scenario.of("", Layout.EMPTY, List.of());
          Scenario changed = entry.write().apply(plain, "90");
          assertEquals(90, changed.settings().get(LEAD));
          assertEquals(plain, entry.reset(changed));
        });
  }

  @Test
  void aKeyWithoutTheSolversIdIsRefusedInWords() {
    withSolver(
        "other",
        () -> {
          assertEquals(List.of(), mine());
          assertTrue(
              InstalledSolvers.problems().get(0).contains("mine.lead must start with other."));
        });
  }
}
