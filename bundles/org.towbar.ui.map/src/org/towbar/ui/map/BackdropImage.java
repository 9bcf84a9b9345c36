package org.towbar.ui.map;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.towbar.drawing.Surface;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.MapPen;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Backdrop;
import org.towbar.model.Point;

/** The picture behind a layout. It is read off the UI thread, since a scan can be large. */
final class BackdropImage {
  private final Display display;
  private final Runnable changed;
  private @Nullable Path file;
  private @Nullable ImagePyramid image;
  private String problem = "";

  BackdropImage(Display display, Runnable changed) {
    this.display = display;
    this.changed = changed;
  }

  /** Starts to read a file, unless it is the one already shown; null shows none. */
  void show(@Nullable Path wanted, Path folder) {
    if (Objects.equals(wanted, file)) {
      return;
    }
    dispose();
    file = wanted;
    if (wanted != null) {
      CompletableFuture.supplyAsync(() -> new ImagePyramid(read(wanted, folder)))
          .whenCompleteAsync((data, failure) -> arrive(wanted, data), display);
    }
  }

  /** An image that was sent along with its scenario is found beside it, whatever its old path. */
  private static ImageData read(Path file, Path folder) {
    String name = file.toString().replaceFirst(".*[/\\\\]", "");
    return new ImageData((Files.exists(file) ? file : folder.resolve(name)).toString());
  }

  private void arrive(Path from, @Nullable ImagePyramid data) {
    if (!from.equals(file)) {
      return;
    }
    dispose();
    file = from;
    if (data != null) {
      image = data;
    } else {
      problem =
          "The backdrop "
              + from
              + (Files.exists(from) ? " is not a readable image" : " is missing");
    }
    changed.run();
  }

  /** Why the picture is not shown, or empty. */
  String problem() {
    return problem;
  }

  /** Where the picture lies, if it has been read. */
  Optional<Extent> extent(Backdrop backdrop) {
    ImagePyramid shown = image;
    if (shown == null) {
      return Optional.empty();
    }
    double east = Math.cos(Math.toRadians(backdrop.rotationDegrees())) * backdrop.metresPerPixel();
    double south = Math.sin(Math.toRadians(backdrop.rotationDegrees())) * backdrop.metresPerPixel();
    Point left = backdrop.topLeft();
    Point right = left.plus(shown.width() * east, -shown.width() * south);
    double height = shown.height() * backdrop.stretch();
    UnaryOperator<Point> below = top -> top.plus(-height * south, -height * east);
    return Optional.of(Extent.of(List.of(left, right, below.apply(left), below.apply(right))));
  }

  /** Draws the picture, and tells whether there was one to draw. */
  boolean paint(MapPen pen, Backdrop backdrop) {
    ImagePyramid shown = image;
    if (shown == null) {
      return false;
    }
    Viewport viewport = pen.viewport();
    float scale = (float) viewport.pixels(backdrop.metresPerPixel());
    Surface surface = pen.surface();
    surface.placed(
        viewport.x(backdrop.topLeft()),
        viewport.y(backdrop.topLeft()),
        (float) backdrop.rotationDegrees(),
        scale,
        (float) (scale * backdrop.stretch()),
        () -> surface.translucent(backdrop.opacity(), () -> shown.paint(surface, scale)));
    return true;
  }

  void dispose() {
    ImagePyramid shown = image;
    if (shown != null) {
      shown.dispose();
    }
    image = null;
    file = null;
    problem = "";
  }
}
