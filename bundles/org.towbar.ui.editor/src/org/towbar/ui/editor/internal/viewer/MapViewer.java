package org.towbar.ui.editor.internal.viewer;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Handle;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towbar.drawing.map.AirportMap;
import org.towbar.drawing.map.MapHit;
import org.towbar.drawing.map.MapPen;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Point;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.EditCommand;
import org.towbar.ui.map.MapCanvas;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Selection;

/** The viewer of one open scenario's layout. */
public final class MapViewer extends GraphicalViewerImpl {
  /** Farther out than this, junctions crowd so closely that they would hide every edge. */
  private static final double JUNCTIONS_FROM_PIXELS_PER_METRE = 0.25;

  private final OpenScenario open;
  private final MapCanvas map;
  private final Feedback feedback;
  private Function<Point, Optional<Draggable>> draggables = at -> Optional.empty();

  public MapViewer(Composite parent, OpenScenario open) {
    this.open = open;
    map = MapCanvas.forEditing(parent);
    feedback = new Feedback(map);
    setControl(map);
    getLightweightSystem().getRootFigure().setOpaque(false);
    // Draw2d hands the arrows and Enter to the window, but here they nudge and finish.
    map.addListener(
        SWT.Traverse,
        event ->
            event.doit = event.doit && (event.keyCode == SWT.TAB || event.stateMask == SWT.MOD1));
    map.addOverlay(this::paintSelection);

    addSelectionChangedListener(event -> map.redraw());
    showLayout();
    map.fit();
    open.changed().listen(map, this::showLayout);
  }

  private void showLayout() {
    open.file().map(file -> file.toAbsolutePath().getParent()).ifPresent(map::setFolder);
    Scenario scenario = open.scenario();
    if (scenario.layout() != map.airport().layout()
        || !scenario.credit().equals(map.airport().credit())) {
      map.setAirport(AirportMap.of(scenario.layout(), scenario.credit()));
      if (getContents() != null) {
        select(selection());
        getContents().refresh();
      }
    }
  }

  public OpenScenario open() {
    return open;
  }

  public Layout layout() {
    return map.airport().layout();
  }

  public MapCanvas map() {
    return map;
  }

  public Feedback feedback() {
    return feedback;
  }

  public Snapper snapper(int modifiers) {
    return new Snapper(map.airport(), map.viewport(), modifiers);
  }

  public Point toWorld(org.eclipse.draw2d.geometry.Point pixel) {
    return map.viewport().toWorld(pixel.x, pixel.y);
  }

  public boolean isCloseUp() {
    return map.viewport().pixelsPerMetre() >= JUNCTIONS_FROM_PIXELS_PER_METRE;
  }

  public List<Element> selectedElements() {
    List<?> parts = getSelectedEditParts();
    return parts.stream()
        .map(part -> ((EditPart) part).getModel())
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  public Selection selection() {
    return Element.toSelection(selectedElements());
  }

  /** Selects those of the nodes and edges that the layout has. */
  public void select(Selection wanted) {
    List<Element> elements = Element.in(wanted, layout());
    if (!Element.toSelection(elements).equals(selection())) {
      setSelection(new StructuredSelection(elements.stream().map(this::partFor).toList()));
    }
  }

  /** Selects what is at a position, unless it is in the selection already. */
  public void aimAt(Point at) {
    if (draggableAt(at).isPresent()) {
      draggableAt(at).ifPresent(Draggable::pick);
      return;
    }
    elementAt(at)
        .map(this::partFor)
        .filter(part -> part.getSelected() == EditPart.SELECTED_NONE)
        .ifPresent(this::select);
  }

  public List<Point> selectedPoints() {
    return selectedElements().stream()
        .flatMap(element -> element.points(layout()).stream())
        .toList();
  }

  private EditPart partFor(Element element) {
    return ((PartSource) getContents()).partFor(element);
  }

  private List<Grip> grips() {
    if (getSelectedEditParts().size() != 1) {
      return List.of();
    }
    return selection().edges().stream()
        .flatMap(id -> layout().findEdge(id).stream())
        .flatMap(edge -> Grip.of(map.airport().way(edge), map.viewport()).stream())
        .toList();
  }

  public void findDraggablesBy(Function<Point, Optional<Draggable>> finder) {
    draggables = finder;
  }

  /** A draggable lies over the nodes and edges, and takes the press of the mouse from them. */
  public Optional<Draggable> draggableAt(Point at) {
    return draggables.apply(at);
  }

  public Optional<Grip> gripAt(Point at) {
    return grips().stream()
        .filter(
            grip -> map.viewport().pixels(grip.position().distanceTo(at)) <= MapCanvas.REACH_PIXELS)
        .min(Comparator.comparingDouble(grip -> grip.position().distanceTo(at)));
  }

  private Optional<Element> elementAt(Point at) {

    Predicate<Node> pickable =
        node ->
            isCloseUp() || node.kind() == NodeKind.STAND || layout().edgesAt(node.id()).size() < 2;
    return gripAt(at)
        .map(grip -> Element.edge(grip.edge().id()))
        .or(() -> map.pick(at, pickable).map(MapViewer::elementOf));
  }

  private static Element elementOf(MapHit hit) {
    return hit instanceof MapHit.OnNode on
        ? Element.node(on.node().id())
        : Element.edge(((MapHit.OnEdge) hit).edge().id());
  }

  @Override
  @NonNullByDefault({})
  public EditPart findObjectAtExcluding(
      org.eclipse.draw2d.geometry.Point pixel, Collection excluded, Conditional condition) {
    return elementAt(toWorld(pixel)).map(this::partFor).orElseGet(this::getContents);
  }

  @Override
  @NonNullByDefault({})
  public Handle findHandleAt(org.eclipse.draw2d.geometry.Point pixel) {
    // Grips take the place of handle figures.
    return null;
  }

  @Override
  @NonNullByDefault({})
  public void reveal(EditPart part) {
    if (part.getModel() instanceof Element element) {
      map.reveal(element.points(layout()));
    }
  }

  /** The command for an edit. If the edit is refused, says why and gives one that cannot run. */
  public Command commandFor(Edit edit) {
    try {
      return EditCommand.of(open, edit);
    } catch (IllegalArgumentException refusal) {
      feedback.refuse(String.valueOf(refusal.getMessage()));
      return UnexecutableCommand.INSTANCE;
    }
  }

  /** Runs a command if it can be run, and selects what it made. */
  public void execute(@Nullable Command command) {
    if (command != null && command.canExecute()) {
      feedback.refuse("");
      open.commandStack().execute(command);
      if (command instanceof EditCommand edit) {
        edit.made().ifPresent(this::select);
      }
    }
  }

  public void perform(Edit edit) {
    execute(commandFor(edit));
  }

  private void paintSelection(MapPen pen) {
    List<Element> selected = selectedElements();
    Highlight.paint(pen, map.airport(), selected, 1);
    if (selected.stream().anyMatch(element -> element.kind() == Element.Kind.EDGE)) {
      map.paintSigns(pen);
    }
    grips().forEach(grip -> grip.paint(pen));
  }
}
