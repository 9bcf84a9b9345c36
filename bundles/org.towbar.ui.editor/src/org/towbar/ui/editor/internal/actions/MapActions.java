package org.towbar.ui.editor.internal.actions;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.towbar.model.Edge;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.Point;
import org.towbar.model.RunwayEnd;
import org.towbar.ui.editor.internal.commands.MoveElements;
import org.towbar.ui.editor.internal.outline.OutlineView;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;
import org.towbar.ui.editor.internal.procedures.view.ProceduresView;
import org.towbar.ui.editor.internal.properties.PropertiesView;
import org.towbar.ui.editor.internal.routes.RoutePreview;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.editor.internal.tools.Toolbox;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Selection;

/** Gives a map its keys, its context menu and its part in the Edit menu. */
public final class MapActions extends KeyHandler {
  private static final int PAN_PIXELS = 80;
  private static final String CTRL = SWT.MOD1 == SWT.COMMAND ? "⌘" : "Ctrl+";

  private final MapViewer viewer;
  private final Toolbox toolbox;
  private final RoutePreview routes;
  private final PushbackEditor pushbacks;
  private final Runnable rename;
  private final List<List<MapAction>> groups;

  /** Where the open menu was asked for, since the mouse then moves on to choose from it. */
  private @Nullable Point menuPlace;

  public MapActions(
      MapViewer viewer,
      Toolbox toolbox,
      RoutePreview routes,
      PushbackEditor pushbacks,
      Parts parts) {
    this.viewer = viewer;
    this.toolbox = toolbox;
    this.routes = routes;
    this.pushbacks = pushbacks;
    rename = () -> parts.show(PropertiesView.ID);
    Runnable find = () -> parts.show(OutlineView.ID);
    MapCanvas map = viewer.map();
    Copying copying = new Copying(viewer, this::place);
    BooleanSupplier any = () -> !viewer.getSelectedEditParts().isEmpty();
    groups =
        List.of(
            new Reshaping(viewer, this::place).actions(),
            List.of(
                new MapAction("Procedures", "", any, () -> parts.show(ProceduresView.ID)),
                new MapAction("Rename", "F2", any, rename),
                new MapAction("Cut", CTRL + "X", any, copying::cut),
                new MapAction("Copy", CTRL + "C", any, copying::copy),
                new MapAction("Paste", CTRL + "V", copying::canPaste, copying::paste),
                new MapAction("Paste in Place", "P", copying::canPaste, copying::pasteInPlace),
                new MapAction("Delete", "Del", any, this::delete)),
            List.of(
                new MapAction(
                    "Zoom to Selection", "Z", any, () -> map.goTo(viewer.selectedPoints())),
                new MapAction("Fit to Window", "F", () -> true, map::fit),
                new MapAction("Find", CTRL + "F", () -> true, find)));
    EditAction.CUT.handle(map, any, copying::cut);
    EditAction.COPY.handle(map, any, copying::copy);
    EditAction.PASTE.handle(map, copying::canPaste, copying::paste);
    EditAction.DELETE.handle(map, any, this::delete);
    EditAction.SELECT_ALL.handle(map, this::selectAll);
    EditAction.FIND.handle(map.getParent(), find);
    map.setMenu(new Menu(map));
    map.addListener(SWT.MenuDetect, this::fillMenu);
  }

  private Point place() {
    Point fixed = menuPlace;
    return fixed != null ? fixed : viewer.map().pointer().orElse(viewer.map().viewport().centre());
  }

  private void fillMenu(Event detected) {
    // The drawing tools have their own use for the right button.
    detected.doit = toolbox.chosen() == ToolKind.SELECT || toolbox.chosen() == ToolKind.MARQUEE;
    if (detected.doit && detected.detail == SWT.MENU_MOUSE) {
      // It cannot be left to the tool: GTK asks for the menu before it tells of the button.
      viewer.map().pointer().ifPresent(viewer::aimAt);
    }
    Menu menu = viewer.map().getMenu();
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    Point at = place();
    if (routes.stand().isPresent() && !viewer.layout().places().runwayEnds().isEmpty()) {
      offerRunways(menu);
    }
    for (List<MapAction> group : groups) {
      List<MapAction> offered = group.stream().filter(a -> a.applies().getAsBoolean()).toList();
      if (!offered.isEmpty() && menu.getItemCount() > 0) {
        new MenuItem(menu, SWT.SEPARATOR);
      }
      for (MapAction action : offered) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(action.label().get() + (action.keys().isEmpty() ? "" : "\t" + action.keys()));
        item.addListener(SWT.Selection, event -> runAt(at, action));
      }
    }
  }

  private void offerRunways(Menu menu) {
    MenuItem cascade = new MenuItem(menu, SWT.CASCADE);
    cascade.setText("Show Route to Runway");
    cascade.setMenu(new Menu(cascade));
    for (RunwayEnd end : viewer.layout().places().runwayEnds()) {
      MenuItem item = new MenuItem(cascade.getMenu(), SWT.PUSH);
      item.setText(Dialogs.literal(end.name()));
      item.addListener(SWT.Selection, event -> routes.leadTo(end.name()));
    }
  }

  private void runAt(Point at, MapAction action) {
    menuPlace = at;
    try {
      action.runIfApplies();
    } finally {
      menuPlace = null;
    }
  }

  private void delete() {
    if (pushbacks.picked() == PushbackEditor.NONE) {
      Deletion.run(viewer.open(), viewer.selection());
    } else {
      pushbacks.removePicked();
    }
  }

  private void selectAll() {
    Layout layout = viewer.layout();
    viewer.select(
        Selection.ofLayout(
            layout.nodes().stream().map(Node::id).toList(),
            layout.edges().stream().map(Edge::id).toList()));
  }

  @Override
  @NonNullByDefault({})
  public boolean keyPressed(KeyEvent event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return false;
    }
    int stepMetres = (event.stateMask & SWT.SHIFT) != 0 ? 10 : 1;
    switch (event.character != 0 ? event.character : event.keyCode) {
      case SWT.ARROW_LEFT -> arrow(-1, 0, stepMetres);
      case SWT.ARROW_RIGHT -> arrow(1, 0, stepMetres);
      case SWT.ARROW_UP -> arrow(0, 1, stepMetres);
      case SWT.ARROW_DOWN -> arrow(0, -1, stepMetres);
      case '+', '=' -> viewer.map().zoomIn();
      case '-' -> viewer.map().zoomOut();
      case SWT.F2, SWT.CR -> rename.run();
      case SWT.BS, SWT.DEL -> delete();
      case SWT.ESC -> escape();
      default -> letter(Character.toLowerCase(event.character));
    }
    return true;
  }

  private void escape() {
    if (toolbox.chosen() == ToolKind.SELECT && pushbacks.picked() != PushbackEditor.NONE) {
      pushbacks.pick(PushbackEditor.NONE);
    } else if (toolbox.chosen() == ToolKind.SELECT) {
      viewer.deselectAll();
    } else {
      toolbox.choose(ToolKind.SELECT);
    }
  }

  private void letter(char typed) {
    ToolKind.forKey(typed).ifPresent(toolbox::choose);
    groups.stream()
        .flatMap(List::stream)
        .filter(action -> action.keys().equalsIgnoreCase(String.valueOf(typed)))
        .forEach(MapAction::runIfApplies);
  }

  /** Nudges the selection, or with none pans the map. */
  private void arrow(int east, int north, int stepMetres) {
    Selection selection = viewer.selection();
    if (selection.isEmpty()) {
      viewer
          .map()
          .setViewport(viewer.map().viewport().panned(-east * PAN_PIXELS, north * PAN_PIXELS));
    } else {
      viewer.perform(new MoveElements(selection, east * stepMetres, north * stepMetres));
    }
  }
}
