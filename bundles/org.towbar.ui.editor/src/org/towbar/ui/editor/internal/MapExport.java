package org.towbar.ui.editor.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.towbar.io.AtomicFile;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.StatusLine;

/** Saves the part of the chart that is on screen as a picture, without the editor's marks. */
final class MapExport {
  /** A slide or a page has more pixels than the map's part of the window. */
  private static final int PNG_MAGNIFICATION = 2;

  private MapExport() {}

  static void png(MapViewer viewer, Jobs jobs, StatusLine status) {
    choose(viewer, "png")
        .ifPresent(
            file -> {
              ImageLoader picture = new ImageLoader();
              picture.data = new ImageData[] {viewer.map().toImage(PNG_MAGNIFICATION)};
              write(jobs, status, file, out -> picture.save(out, SWT.IMAGE_PNG));
            });
  }

  static void svg(MapViewer viewer, Jobs jobs, StatusLine status) {
    choose(viewer, "svg")
        .ifPresent(
            file -> {
              byte[] picture = viewer.map().toSvg().getBytes(StandardCharsets.UTF_8);
              write(jobs, status, file, out -> out.write(picture));
            });
  }

  private static Optional<Path> choose(MapViewer viewer, String suffix) {
    String format = suffix.toUpperCase(Locale.ROOT);
    String name = viewer.open().scenario().name();
    return Dialogs.saveFile(
        "Export Map as " + format,
        (name.isBlank() ? "map" : name) + "." + suffix,
        format + " images",
        "*." + suffix);
  }

  private static void write(Jobs jobs, StatusLine status, Path file, AtomicFile.Content content) {
    jobs.start(
        "Writing " + file.getFileName(),
        task -> {
          AtomicFile.write(file, content);
          return file;
        },
        written -> status.say("Wrote " + written));
  }
}
