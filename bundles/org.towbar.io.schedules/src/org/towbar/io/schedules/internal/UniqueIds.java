package org.towbar.io.schedules.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out flight ids, with {@code #2}, {@code #3} and so on after one that is taken. */
public final class UniqueIds {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  public String claim(String wanted) {
    String id = wanted;
    while (!taken.add(id)) {
      id = wanted + "#" + (copies.merge(wanted, 1, Integer::sum) + 1);
    }
    return id;
  }
}
