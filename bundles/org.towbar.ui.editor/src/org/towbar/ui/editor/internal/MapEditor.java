package org.towbar.ui.editor.internal;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.towbar.drawing.Palette;
import org.towbar.drawing.map.Ink;
import org.towbar.drawing.map.MapPen;
import org.towbar.ui.editor.internal.actions.MapActions;
import org.towbar.ui.editor.internal.design.BaselineDifferences;
import org.towbar.ui.editor.internal.design.DesignViews;
import org.towbar.ui.editor.internal.parts.LayoutPart;
import org.towbar.ui.editor.internal.problems.Problems;
import org.towbar.ui.editor.internal.problems.ShortfallMarks;
import org.towbar.ui.editor.internal.procedures.Flows;
import org.towbar.ui.editor.internal.procedures.ProcedureOverlay;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;
import org.towbar.ui.editor.internal.properties.PropertiesView;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.editor.internal.tools.Toolbox;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Runs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;

/** The part that edits one scenario's layout. */
public final class MapEditor {
  private final MapViewer viewer;
  private final RoutePreview routes;
  private final DesignViews design;
  private final ShortfallMarks marks;

  /**
   * Asking for the problems is what starts the checks, which must run before their view is opened.
   */
  @Inject
  public MapEditor(
      Composite parent,
      MPart part,
      Scenarios scenarios,
      SharedSelection selection,
      Runs runs,
      Jobs jobs,
      Parts parts,
      Problems problems,
      PushbackEditor pushbacks,
      Flows flows) {
    OpenScenario open = (OpenScenario) part.getTransientData().get(Parts.SCENARIO);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    viewer = new MapViewer(parent, open);
    part.getContext().set(MapViewer.class, viewer);
    MapCanvas map = viewer.map();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(map);
    Runnable rename = () -> parts.show(PropertiesView.ID);
    viewer.setContents(new LayoutPart(viewer, rename));
    Toolbox toolbox = new Toolbox(viewer, pushbacks);
    part.getContext().set(Toolbox.class, toolbox);
    design = new DesignViews(viewer, jobs);
    new BaselineDifferences(viewer, scenarios, jobs);
    new ToolPalette(parent, viewer, toolbox, design, jobs).moveAbove(map);
    routes = new RoutePreview(viewer, selection, runs, jobs);
    routes.hideWhile(() -> pushbacks.picked() != PushbackEditor.NONE);
    design.showWingtipsOf(routes);
    ProcedureOverlay.install(viewer, scenarios, pushbacks, flows);
    marks = new ShortfallMarks(problems, viewer);
    marks.install();
    viewer.setKeyHandler(new MapActions(viewer, toolbox, routes, pushbacks, parts));
    SelectionLink.connect(viewer, routes, scenarios, selection);
    map.addOverlay(this::paintFirstSteps);
    map.addOverlay(viewer.feedback());
    Theme.changed().follow(map, () -> map.setTheme(Palette.of(Theme.isDark())));
  }

  MapViewer viewer() {
    return viewer;
  }

  RoutePreview routes() {
    return routes;
  }

  DesignViews design() {
    return design;
  }

  ShortfallMarks marks() {
    return marks;
  }

  @Focus
  public void focus() {
    viewer.map().setFocus();
  }

  private void paintFirstSteps(MapPen pen) {
    if (viewer.layout().nodes().isEmpty() && viewer.layout().backdrop().isEmpty()) {
      String text =
          "Draw a runway (R), then taxiways (T) and stands (S), or add a backdrop to trace.";
      int x = (pen.viewport().width() - pen.textBounds(text, 0, 0).width()) / 2;
      pen.text(text, x, pen.viewport().height() / 2, pen.colour(Ink.FAINT_TEXT));
    }
  }
}
