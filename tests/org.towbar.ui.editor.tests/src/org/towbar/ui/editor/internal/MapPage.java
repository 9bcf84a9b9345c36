package org.towbar.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.towbar.drawing.map.Extent;
import org.towbar.drawing.map.Viewport;
import org.towbar.model.Layout;
import org.towbar.model.Point;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.testing.Gestures;
import org.towbar.ui.testing.Page;
import org.towbar.ui.testing.Ui;
import org.towbar.ui.testing.Workbench;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** The active scenario's map, operated by mouse and keys at positions given in metres. */
final class MapPage extends Page {
  private final Workbench workbench;
  private final MapCanvas canvas;

  MapPage(Workbench workbench) {
    super(workbench.map().root());
    this.workbench = workbench;
    canvas = find(MapCanvas.class);
  }

  /** Opens the small airport, with all of it in view. */
  static MapPage ofSmallAirport(Workbench workbench) {
    workbench.open(SmallAirport.scenario());
    return new MapPage(workbench).looking(new Extent(0, -100, 1200, 400));
  }

  MapPage looking(Extent extent) {
    Ui.act(() -> canvas.frame(extent));
    return this;
  }

  MapCanvas canvas() {
    return canvas;
  }

  MapEditor editor() {
    Scenarios scenarios = workbench.service(Scenarios.class);
    ActiveMap active =
        new ActiveMap(
            workbench.service(MApplication.class),
            workbench.service(EModelService.class),
            scenarios);
    return Ui.await("the editor", () -> active.part().map(part -> (MapEditor) part.getObject()));
  }

  Viewport viewport() {
    return Ui.get(canvas::viewport);
  }

  org.eclipse.swt.graphics.Point pixel(double x, double y) {
    Viewport view = viewport();
    return new org.eclipse.swt.graphics.Point(
        Math.round(view.x(new Point(x, y))), Math.round(view.y(new Point(x, y))));
  }

  void click(double x, double y) {
    Gestures.click(canvas, pixel(x, y));
  }

  void shiftClick(double x, double y) {
    Gestures.click(canvas, pixel(x, y), SWT.SHIFT);
  }

  void doubleClick(double x, double y) {
    Gestures.doubleClick(canvas, pixel(x, y));
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    Gestures.drag(canvas, pixel(fromX, fromY), pixel(toX, toY));
  }

  void key(int keyCode) {
    Gestures.key(canvas, keyCode);
  }

  void edit(EditAction action) {
    Gestures.edit(canvas, action);
  }

  Layout layout() {
    return workbench.scenario().layout();
  }

  Selection selection() {
    return Ui.get(workbench.service(SharedSelection.class)::get);
  }

  /** A click lands on a whole pixel, so positions are right to within two. */
  void assertNear(double x, double y, Point actual) {
    assertEquals(0, new Point(x, y).distanceTo(actual), viewport().metres(2), actual.toString());
  }
}
