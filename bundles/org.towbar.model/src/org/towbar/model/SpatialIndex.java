package org.towbar.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Finds things by the bounding box of their points. Several threads may search it while none
 * changes it.
 */
public final class SpatialIndex<T> {
  private record Boxed<T>(T thing, Envelope box, int order) {}

  private final Quadtree tree = new Quadtree();
  private int added;

  public void add(T thing, List<Point> points) {
    Envelope box = box(points, 0);
    tree.insert(padded(box), new Boxed<>(thing, box, added++));
  }

  /** Removes a thing that was added with these points. */
  public void remove(T thing, List<Point> points) {
    for (Boxed<T> boxed : within(box(points, 0))) {
      if (boxed.thing().equals(thing)) {
        tree.remove(padded(boxed.box()), boxed);
      }
    }
  }

  /** The things whose box is within the distance of the points' box, in the order added. */
  public List<T> near(List<Point> points, double metres) {
    List<Boxed<T>> found = within(box(points, metres));
    found.sort(Comparator.comparingInt(Boxed::order));
    return found.stream().map(Boxed::thing).toList();
  }

  @SuppressWarnings("unchecked") // JTS has no generics.
  private List<Boxed<T>> within(Envelope box) {
    List<Boxed<T>> found = new ArrayList<>();
    tree.query(
        box,
        item -> {
          if (item instanceof Boxed<?> boxed && boxed.box().intersects(box)) {
            found.add((Boxed<T>) boxed);
          }
        });
    return found;
  }

  /** The tree would grow very deep for a box with almost no size. */
  private static Envelope padded(Envelope box) {
    Envelope larger = box.copy();
    larger.expandBy(1);
    return larger;
  }

  private static Envelope box(List<Point> points, double margin) {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    box.expandBy(margin);
    return box;
  }
}
