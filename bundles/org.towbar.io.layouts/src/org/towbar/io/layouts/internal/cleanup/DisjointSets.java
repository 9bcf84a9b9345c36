package org.towbar.io.layouts.internal.cleanup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups that only ever merge. */
final class DisjointSets<T> {
  private final Map<T, T> parents = new HashMap<>();

  /** The member that stands for the whole group. */
  T root(T member) {
    T root = member;
    while (parents.containsKey(root)) {
      root = parents.get(root);
    }
    for (T at = member; !at.equals(root); ) {
      at = parents.put(at, root);
    }
    return root;
  }

  boolean together(T one, T other) {
    return root(one).equals(root(other));
  }

  void merge(T one, T other) {
    if (!together(one, other)) {
      parents.put(root(other), root(one));
    }
  }

  /** The members by group, both in the order given. */
  Collection<List<T>> groups(Collection<T> members) {
    Map<T, List<T>> groups = new LinkedHashMap<>();
    for (T member : members) {
      groups.computeIfAbsent(root(member), key -> new ArrayList<>()).add(member);
    }
    return groups.values();
  }
}
