package org.towbar.ui.editor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.towbar.drawing.map.Viewport;
import org.towbar.io.layouts.backdrop.BackdropPlacement;
import org.towbar.model.Backdrop;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.commands.SetBackdrop;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.editor.internal.tools.Toolbox;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.workspace.Jobs;

/** Chooses, fades and removes a layout's backdrop. */
final class BackdropControls {
  private static final double FIRST_OPACITY = 0.7;

  /** A slide becomes one edit when it has rested this long. */
  private static final int REST_MS = 200;

  private final MapViewer viewer;
  private final Toolbox toolbox;
  private final Jobs jobs;

  BackdropControls(MapViewer viewer, Toolbox toolbox, Jobs jobs) {
    this.viewer = viewer;
    this.toolbox = toolbox;
    this.jobs = jobs;
  }

  void choose() {
    Dialogs.openFile(
            "Choose a Backdrop",
            "Images",
            "*.png;*.jpg;*.jpeg;*.gif;*.bmp;*.tif;*.tiff;*.PNG;*.JPG")
        .ifPresent(this::load);
  }

  private void load(Path file) {
    Layout layout = viewer.layout();
    jobs.start("Reading " + file.getFileName(), task -> prepare(file, layout), Runnable::run);
  }

  /** Reads in the job, and gives what the UI thread is to do with the result. */
  private Runnable prepare(Path file, Layout layout) throws IOException {
    ImageData image = read(file);
    try {
      Optional<Backdrop> placed = BackdropPlacement.of(file, image.width, image.height, layout);
      return placed.isPresent() ? () -> add(placed.get()) : () -> add(file, image);
    } catch (IOException misplaced) {
      return () -> {
        Dialogs.inform("Backdrop", misplaced.getMessage() + ". Place it by hand.");
        add(file, image);
      };
    }
  }

  private void add(Backdrop placed) {
    if (!viewer.map().isDisposed()) {
      viewer.perform(new SetBackdrop("add backdrop", placed.withOpacity(FIRST_OPACITY)));
      toolbox.choose(ToolKind.SELECT);
      if (viewer.layout().nodes().isEmpty()) {
        viewer.map().goTo(List.of(placed.topLeft()));
      }
    }
  }

  private static ImageData read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new ImageData(in);
    } catch (SWTException unreadable) {
      throw new IOException(
          file + " is not a PNG, JPEG, GIF, BMP or TIFF image that can be read", unreadable);
    }
  }

  /** Fills the window with the image, and hands over the tool that places it properly. */
  private void add(Path file, ImageData image) {
    if (viewer.map().isDisposed()) {
      return;
    }
    Viewport view = viewer.map().viewport();
    double metresPerPixel =
        view.metres(
            Math.min((double) view.width() / image.width, (double) view.height() / image.height));
    Point topLeft =
        view.centre().plus(-image.width * metresPerPixel / 2, image.height * metresPerPixel / 2);
    Backdrop backdrop =
        new Backdrop(file.toAbsolutePath().toString(), topLeft, metresPerPixel, 0, FIRST_OPACITY);
    viewer.perform(new SetBackdrop("add backdrop", backdrop));
    toolbox.choose(
        viewer.layout().nodes().isEmpty() ? ToolKind.SCALE_BACKDROP : ToolKind.ALIGN_BACKDROP);
  }

  void remove() {
    viewer.perform(new SetBackdrop("remove backdrop", null));
    toolbox.choose(ToolKind.SELECT);
  }

  Scale opacitySlider(Composite parent) {
    Scale slider = new Scale(parent, SWT.HORIZONTAL);
    slider.setToolTipText("The backdrop's opacity");
    Runnable commit =
        () -> {
          if (!slider.isDisposed()) {
            viewer.layout().backdrop().ifPresent(old -> fade(old, slider.getSelection() / 100.0));
          }
        };
    slider.addListener(SWT.Selection, event -> slider.getDisplay().timerExec(REST_MS, commit));
    viewer
        .open()
        .changed()
        .follow(
            slider,
            () ->
                viewer
                    .layout()
                    .backdrop()
                    .ifPresent(now -> slider.setSelection((int) Math.round(now.opacity() * 100))));
    return slider;
  }

  private void fade(Backdrop old, double opacity) {
    viewer.perform(new SetBackdrop("fade backdrop", old.withOpacity(opacity)));
  }
}
