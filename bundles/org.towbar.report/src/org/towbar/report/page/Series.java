package org.towbar.report.page;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A named row of finite values: one for each category of a bar chart. */
public record Series(String name, List<Double> values) {
  public Series {
    values = List.copyOf(values);
  }

  public static <T> Series of(String name, Collection<T> items, ToDoubleFunction<T> value) {
    return new Series(name, items.stream().map(value::applyAsDouble).toList());
  }
}
