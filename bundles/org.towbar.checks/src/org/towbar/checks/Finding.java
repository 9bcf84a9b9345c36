package org.towbar.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.towbar.model.Node;
import org.towbar.model.Point;

/**
 * One fault.
 *
 * @param code the kind of fault, such as {@code island}, which scripts may rely on
 * @param message a sentence that names the object
 * @param subjects the objects concerned, the chief one first; none if it is the whole scenario
 * @param position where to look on the map, or null if the fault has no place
 * @param shortfall the distance found and the one needed, or null if it is not about a clearance
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    List<Subject> subjects,
    @Nullable Point position,
    @Nullable Shortfall shortfall) {

  public Finding {
    Objects.requireNonNull(severity, "A finding needs a severity");
    Objects.requireNonNull(code, "A finding needs a code");
    Objects.requireNonNull(message, "A finding needs a message");
    subjects = List.copyOf(subjects);
  }

  /** A finding that is not about a clearance. */
  public Finding(
      Severity severity,
      String code,
      String message,
      List<Subject> subjects,
      @Nullable Point position) {
    this(severity, code, message, subjects, position, null);
  }

  public static Finding error(String code, String message) {
    return new Finding(Severity.ERROR, code, message, List.of(), null);
  }

  public static Finding warning(String code, String message) {
    return new Finding(Severity.WARNING, code, message, List.of(), null);
  }

  /** The same finding, about these objects too. */
  public Finding about(List<Subject> more) {
    List<Subject> all = new ArrayList<>(subjects);
    all.addAll(more);
    return new Finding(severity, code, message, all, position, shortfall);
  }

  /** The same finding, about this node too, and placed there. */
  public Finding about(Node node) {
    return about(List.of(Subject.of(node))).at(node.position());
  }

  public Finding at(Point value) {
    return new Finding(severity, code, message, subjects, value, shortfall);
  }

  /** The same finding as one about a clearance, and placed there. */
  public Finding measured(Shortfall value) {
    return new Finding(severity, code, message, subjects, value.middle(), value);
  }
}
