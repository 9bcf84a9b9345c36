package org.towbar.ui.editor.internal.tools;

import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.swt.SWT;
import org.towbar.model.Area;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.workspace.Signal;

/** A viewer's edit domain, and the tool that is in hand. */
public final class Toolbox {
  private final MapViewer viewer;
  private final PushbackEditor pushbacks;
  private final EditDomain domain = new EditDomain();
  private final StandOptions standOptions = new StandOptions();
  private final Signal changed = new Signal();
  private ToolKind chosen = ToolKind.SELECT;

  public Toolbox(MapViewer viewer, PushbackEditor pushbacks) {
    this.pushbacks = pushbacks;
    this.viewer = viewer;
    domain.setActiveTool(null);
    domain.setCommandStack(viewer.open().commandStack());
    domain.addViewer(viewer);
    choose(ToolKind.SELECT);
    viewer.map().addListener(SWT.Dispose, event -> domain.setActiveTool(null));
  }

  public ToolKind chosen() {
    return chosen;
  }

  public Signal changed() {
    return changed;
  }

  public StandOptions standOptions() {
    return standOptions;
  }

  public void choose(ToolKind kind) {
    chosen = kind;
    domain.setActiveTool(create(kind));
    changed.fire();
  }

  private Tool create(ToolKind kind) {
    return switch (kind) {
      case SELECT -> new SelectTool(viewer, false);
      case MARQUEE -> new SelectTool(viewer, true);
      case TAXIWAY -> sketching(new TaxiwaySketch());
      case STAND -> sketching(new StandSketch(viewer, standOptions));
      case STAND_ROW -> sketching(new StandRowSketch(viewer, standOptions));
      case RUNWAY -> sketching(new RunwaySketch());
      case HOLDING_POINT -> sketching(new HoldingPointSketch());
      case APRON -> sketching(new AreaSketch(Area.Kind.APRON));
      case BUILDING -> sketching(new AreaSketch(Area.Kind.TERMINAL));
      case EDIT_OUTLINE -> new OutlineTool(viewer, () -> choose(ToolKind.SELECT));
      case STANDARD_ROUTE -> sketching(new StandardRouteSketch(viewer));
      case STOP_POINT -> sketching(new StopPointSketch(pushbacks));
      case MEASURE -> sketching(new MeasureSketch(viewer));
      case SCALE_BACKDROP -> sketching(new ScaleBackdropSketch());
      case ALIGN_BACKDROP -> sketching(new AlignBackdropSketch());
    };
  }

  private Tool sketching(Sketch sketch) {
    return new SketchTool(viewer, sketch, () -> choose(ToolKind.SELECT));
  }
}
