package org.towbar.analysis.compare;

import org.towbar.analysis.Totals;
import org.towbar.model.Keywords;
import org.towbar.model.Plan;

/**
 * One method under one model of pushback: a row of the paper's Tables 3 and 4.
 *
 * @param label the method's name for people
 */
public record Variant(String label, Plan plan, Totals totals) {
  public static Variant of(String label, Plan plan) {
    return new Variant(label, plan, Totals.of(plan));
  }

  public String method() {
    return plan.method();
  }

  /** Such as {@code qpptw blocking}. */
  public String name() {
    return plan.method() + " " + Keywords.of(plan.pushback());
  }
}
