package org.towbar.ui.editor.internal.design;

import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.towbar.checks.design.LargestAircraft;
import org.towbar.drawing.map.Overlay;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Jobs;

/** The choice of what a map shows of its design. */
public final class DesignViews {
  /** What the map is coloured by. */
  public enum Colouring {
    PLAIN("Plain Map", scenario -> LargestAircraft.NONE),
    CODE_LETTERS("Largest Aircraft by Code Letters", LargestAircraft::byCodeLetters),
    CLEARANCES("Largest Aircraft by Clearances", LargestAircraft::byClearances);

    private final String label;
    private final Function<Scenario, LargestAircraft> work;

    Colouring(String label, Function<Scenario, LargestAircraft> work) {
      this.label = label;
      this.work = work;
    }
  }

  private record Question(Colouring colouring, Scenario scenario) {}

  private final MapViewer viewer;
  private final BackgroundUpdate<Question, LargestAircraft> update;
  private Question asked;
  private LargestAircraft largest = LargestAircraft.NONE;
  private boolean wingtips = true;

  /** Make it before the routes, so that its colours lie under them. */
  public DesignViews(MapViewer viewer, Jobs jobs) {
    this.viewer = viewer;
    asked = new Question(Colouring.PLAIN, viewer.open().scenario());
    update =
        new BackgroundUpdate<>(
            jobs,
            "Finding the largest aircraft",
            () -> asked,
            question -> question.colouring().work.apply(question.scenario()),
            this::show);
    viewer
        .map()
        .addOverlay(
            pen -> {
              if (largest != LargestAircraft.NONE) {
                new LargestAircraftMap(viewer, largest).paint(pen);
              }
            });
    viewer
        .open()
        .changed()
        .listen(
            viewer.map(),
            () -> {
              if (asked.colouring() != Colouring.PLAIN) {
                colourBy(asked.colouring());
              }
            });
  }

  public void showWingtipsOf(RoutePreview routes) {
    Overlay envelope = new WingtipEnvelope(viewer, routes);
    viewer
        .map()
        .addOverlay(
            pen -> {
              if (wingtips) {
                envelope.paint(pen);
              }
            });
  }

  public void colourBy(Colouring colouring) {
    asked = new Question(colouring, viewer.open().scenario());
    update.update();
  }

  /** What the map is coloured by now; nothing on a plain map. */
  public LargestAircraft largest() {
    return largest;
  }

  /** Adds an item for each choice. */
  public void fill(Menu menu) {
    for (Colouring colouring : Colouring.values()) {
      MenuItem item = new MenuItem(menu, SWT.RADIO);
      item.setText(colouring.label);
      item.setSelection(colouring == asked.colouring());
      item.addListener(
          SWT.Selection,
          event -> {
            if (item.getSelection()) {
              colourBy(colouring);
            }
          });
    }
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText("Wingtips of the Selection");
    item.setSelection(wingtips);
    item.addListener(
        SWT.Selection,
        event -> {
          wingtips = item.getSelection();
          viewer.map().redraw();
        });
  }

  private void show(LargestAircraft found) {
    largest = found;
    if (!viewer.map().isDisposed()) {
      viewer.map().redraw();
    }
  }
}
