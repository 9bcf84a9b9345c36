package org.towbar.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A list of things with ids, as the additions, replacements and removals made to an original. */
final class ListChanges<T> {
  private final List<T> original;
  private final Function<T, String> idOf;
  private final Function<String, Optional<T>> findOriginal;
  private final Map<String, T> changed = new LinkedHashMap<>();
  private final Set<String> removed = new HashSet<>();
  private int lastNumber;

  ListChanges(
      List<T> original, Function<T, String> idOf, Function<String, Optional<T>> findOriginal) {
    this.original = original;
    this.idOf = idOf;
    this.findOriginal = findOriginal;
    lastNumber = original.size();
  }

  Optional<T> find(String id) {
    if (changed.containsKey(id)) {
      return Optional.of(changed.get(id));
    }
    return removed.contains(id) ? Optional.empty() : findOriginal.apply(id);
  }

  void put(T value) {
    changed.put(idOf.apply(value), value);
  }

  void remove(String id) {
    changed.remove(id);
    removed.add(id);
  }

  Collection<T> changed() {
    return Collections.unmodifiableCollection(changed.values());
  }

  /** An id that neither the original nor anything in {@code reserved} has. */
  String freshId(String prefix, Predicate<String> reserved) {
    String id;
    do {
      id = prefix + ++lastNumber;
    } while (findOriginal.apply(id).isPresent() || reserved.test(id));
    return id;
  }

  /** Keeps the original order, and puts additions last. */
  List<T> toList() {
    List<T> all = new ArrayList<>(original.size() + changed.size());
    original.forEach(value -> find(idOf.apply(value)).ifPresent(all::add));
    changed.forEach(
        (id, value) -> {
          if (findOriginal.apply(id).isEmpty()) {
            all.add(value);
          }
        });
    return all;
  }
}
