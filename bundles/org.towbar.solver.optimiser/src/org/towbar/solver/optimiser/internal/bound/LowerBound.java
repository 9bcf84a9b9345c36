package org.towbar.solver.optimiser.internal.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.towbar.model.Rule;
import org.towbar.model.Trajectory;
import org.towbar.solver.Problem;
import org.towbar.solver.optimiser.internal.improve.Effort;
import org.towbar.solver.optimiser.internal.runway.RunwayBound;
import org.towbar.solver.runway.Separations;
import org.towbar.solver.workers.ToolWorkers;

/**
 * A total delay that no legal plan can beat.
 *
 * <p>Taking flights away never delays the rest, so the least delay of a group on an empty airport
 * bounds its delay in any plan. The groups are single flights, the pairs that cannot both be on
 * time, and the triples and small clusters that those pairs form. Closures, slots, turnarounds,
 * wake separation and the soonest that a stand can be free count; the other rules only add delay,
 * so leaving them out keeps the bound true.
 *
 * @param clusters sets of flights that share none, each with its own bound
 * @param solved the groups that were solved exactly, under all the rules that hold
 * @param delayMs the sum over the clusters or, if that is more, the runways' least delay with the
 *     bound on the other flights
 * @param runways the least delay if only the runways held flights up
 */
public record LowerBound(
    List<GroupBound> clusters, List<GroupBound> solved, long delayMs, RunwayBound runways) {
  /** The bound that is known without any work: zero. */
  public static final LowerBound NONE = new LowerBound(List.of(), List.of(), 0, RunwayBound.NONE);

  private static final int LARGEST_CLUSTER = 6;

  /** Where the runways alone cost each flight this much, small groups of them prove less. */
  private static final long BUSY_RUNWAY_MS = 20_000;

  private static final List<Rule> IGNORED_RULES =
      List.of(
          Rule.RUNWAY_OCCUPANCY,
          Rule.STAND_OCCUPANCY,
          Rule.CLEARANCE,
          Rule.RUNWAY_MODEL,
          Rule.TURNAROUNDS,
          Rule.PUSHBACK_PATHS,
          Rule.STOPS);

  /**
   * Computes the bound on all cores.
   *
   * @param spareSearches searches to share out, so that a few groups each get more than many would
   * @param hurry once true, no more groups are solved, and the bound is weaker but still true
   * @param stop once true, the groups are also added up in the quickest way
   */
  public static LowerBound of(
      Problem problem, int spareSearches, BooleanSupplier hurry, BooleanSupplier stop) {
    int leastSearches = Effort.of(problem.settings()).leastSearches();
    Separations separations = new Separations(problem);
    ToolWorkers<ConflictSearch> workers =
        new ToolWorkers<>(() -> new ConflictSearch(problem, separations));
    List<Integer> all = IntStream.range(0, problem.tasks().size()).boxed().toList();
    List<GroupBound> alone =
        workers.map(all, (search, task) -> search.solve(List.of(task), 1, () -> false));
    RunwayBound runways =
        RunwayBound.of(problem, separations, task -> alone.get(task).routes().get(0).endMs(), stop);
    List<GroupBound> bounds = new ArrayList<>(alone);
    Set<Integer> sequenced = runways.tasks();
    boolean runwaysDecide =
        sequenced.size() > LARGEST_CLUSTER
            && runways.totalMs()
                > sequenced.stream()
                    .mapToLong(task -> alone.get(task).delayMs() + BUSY_RUNWAY_MS)
                    .sum();
    List<List<Integer>> worthSolving =
        clashingPairs(
            problem, separations, alone, task -> !runwaysDecide || !sequenced.contains(task));
    List<GroupBound> pairs = solve(workers, worthSolving, leastSearches, spareSearches, hurry);
    pairs.removeIf(
        pair ->
            pair.delayMs()
                == pair.tasks().stream().mapToLong(task -> alone.get(task).delayMs()).sum());
    bounds.addAll(pairs);
    boolean small = all.size() <= LARGEST_CLUSTER;
    List<GroupBound> larger =
        solve(
            workers,
            small ? List.of(all) : largerGroups(pairs),
            leastSearches,
            spareSearches,
            hurry);
    bounds.addAll(larger);
    bounds.removeIf(bound -> bound.delayMs() == 0);
    boolean exact = IGNORED_RULES.stream().noneMatch(problem.settings()::follows);
    List<GroupBound> clusters = sums(bounds, stop);
    List<GroupBound> others =
        sequenced.isEmpty()
            ? List.of()
            : sums(
                bounds.stream()
                    .filter(group -> Collections.disjoint(sequenced, group.tasks()))
                    .toList(),
                stop);
    return new LowerBound(
        clusters,
        bounds.stream()
            .filter(group -> exact && group.tasks().size() > 1 && !group.routes().isEmpty())
            .toList(),
        Math.max(totalMs(clusters), runways.totalMs() + totalMs(others)),
        runways);
  }

  private static long totalMs(List<GroupBound> clusters) {
    return clusters.stream().mapToLong(GroupBound::delayMs).sum();
  }

  private static List<GroupBound> sums(List<GroupBound> groups, BooleanSupplier stop) {
    return clusters(groups).stream().map(cluster -> sum(cluster, !stop.getAsBoolean())).toList();
  }

  private static GroupBound sum(List<GroupBound> cluster, boolean useLp) {
    List<Integer> tasks =
        cluster.stream().flatMap(group -> group.tasks().stream()).distinct().toList();
    return new GroupBound(tasks, Packing.boundMs(cluster, useLp), List.of());
  }

  private static List<GroupBound> solve(
      ToolWorkers<ConflictSearch> workers,
      List<List<Integer>> groups,
      int least,
      int spare,
      BooleanSupplier hurry) {
    int each = Math.max(least, spare / Math.max(1, groups.size()));
    return new ArrayList<>(
        workers.map(
            groups,
            (search, group) ->
                hurry.getAsBoolean()
                    ? new GroupBound(group, 0, List.of())
                    : search.solve(group, each, hurry)));
  }

  private static List<List<Integer>> clashingPairs(
      Problem problem, Separations separations, List<GroupBound> alone, IntPredicate among) {
    List<Trajectory> routes = alone.stream().map(bound -> bound.routes().get(0)).toList();
    List<Integer> byStart =
        IntStream.range(0, routes.size())
            .filter(among)
            .boxed()
            .sorted(Comparator.comparingLong(task -> routes.get(task).startMs()))
            .toList();
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < byStart.size(); i++) {
      int first = byStart.get(i);
      int partners = 0;
      for (int second : byStart.subList(i + 1, byStart.size())) {
        if (partners == 2 * LARGEST_CLUSTER
            || routes.get(second).startMs() >= routes.get(first).endMs() + separations.widestMs()) {
          break;
        }
        if (Clash.between(
                problem, separations, first, routes.get(first), second, routes.get(second))
            .isPresent()) {
          pairs.add(List.of(first, second));
          partners++;
        }
      }
    }
    return pairs;
  }

  /**
   * Each small cluster whole, and of a large one the neighbourhood of each flight. Smallest first.
   */
  private static List<List<Integer>> largerGroups(List<GroupBound> pairs) {
    Set<List<Integer>> groups = new LinkedHashSet<>();
    for (List<GroupBound> cluster : clusters(pairs)) {
      List<GroupBound> dearestFirst =
          cluster.stream().sorted(Comparator.comparingLong(pair -> -pair.delayMs())).toList();
      Map<Integer, Set<Integer>> neighbourhoods = new TreeMap<>();
      for (GroupBound pair : dearestFirst) {
        pair.tasks()
            .forEach(
                task ->
                    neighbourhoods
                        .computeIfAbsent(task, key -> new LinkedHashSet<>())
                        .addAll(pair.tasks()));
      }
      if (neighbourhoods.size() <= LARGEST_CLUSTER) {
        groups.add(List.copyOf(neighbourhoods.keySet()));
      }
      for (Set<Integer> neighbourhood : neighbourhoods.values()) {
        groups.add(neighbourhood.stream().limit(3).sorted().toList());
        groups.add(neighbourhood.stream().limit(LARGEST_CLUSTER).sorted().toList());
      }
    }
    return groups.stream()
        .filter(group -> group.size() > 2)
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  /** Splits groups into sets that share no flight with each other. */
  private static List<List<GroupBound>> clusters(List<GroupBound> groups) {
    Map<Integer, List<GroupBound>> byTask = new HashMap<>();
    groups.forEach(
        group ->
            group
                .tasks()
                .forEach(
                    task -> byTask.computeIfAbsent(task, key -> new ArrayList<>()).add(group)));
    Set<List<Integer>> seen = new HashSet<>();
    List<List<GroupBound>> clusters = new ArrayList<>();
    for (GroupBound first : groups) {
      List<GroupBound> cluster =
          new ArrayList<>(seen.contains(first.tasks()) ? List.of() : List.of(first));
      Set<GroupBound> members = Collections.newSetFromMap(new IdentityHashMap<>());
      members.addAll(cluster);
      for (int i = 0; i < cluster.size(); i++) {
        seen.add(cluster.get(i).tasks());
        cluster.get(i).tasks().stream()
            .flatMap(task -> byTask.get(task).stream())
            .filter(members::add)
            .forEach(cluster::add);
      }
      if (!cluster.isEmpty()) {
        clusters.add(cluster);
      }
    }
    return clusters;
  }
}
