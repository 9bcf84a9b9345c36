package org.towbar.ui.stands;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.towbar.model.Clock;
import org.towbar.model.Flight;
import org.towbar.model.FlightType;
import org.towbar.model.Node;
import org.towbar.model.Stay;
import org.towbar.stands.planning.StandMove;
import org.towbar.stands.planning.StaySplit;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** What the mouse and the keys do in the stand chart. */
final class StandGestures {

  private static final int DRAG_PIXELS = 4;
  private static final int SCROLL_EVERY_MS = 60;
  private static final long SPLIT_STEP_MS = 5 * 60_000;

  private final StandCanvas canvas;
  private final SharedSelection selection;
  private final StayEdits edits;
  private final Consumer<String> hint;
  private final Runnable scroller = this::keepScrolling;
  private Optional<Stay> pressed = Optional.empty();
  private Optional<StayDrag> drag = Optional.empty();
  private int pressedX;
  private int pressedY;
  private int pointerY;

  /** The hint is told what a drop would do, and an empty text when the drag ends. */
  StandGestures(
      StandCanvas canvas, SharedSelection selection, StayEdits edits, Consumer<String> hint) {
    this.canvas = canvas;
    this.selection = selection;
    this.edits = edits;
    this.hint = hint;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> drop());
    canvas.addListener(SWT.MouseDoubleClick, event -> selection.reveal(selection.get()));
    canvas.addListener(SWT.KeyDown, this::key);
    EditAction.DELETE.handle(canvas, () -> !selected().isEmpty(), () -> edits.release(selected()));
    Menu menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> fill(menu));
    canvas.setMenu(menu);
    canvas.addListener(SWT.MenuDetect, this::pickForMenu);
  }

  private List<Stay> selected() {
    Set<String> ids = selection.get().flights();
    List<Stay> stays = canvas.rows().map(rows -> rows.plan().stays()).orElse(List.of());
    // A tow belongs to two stays, so those that are selected whole come first.
    List<Stay> whole =
        stays.stream()
            .filter(stay -> stay.flights().stream().map(Flight::id).allMatch(ids::contains))
            .filter(
                stay ->
                    selection.get().nodes().isEmpty()
                        || stay.stand()
                            .map(on -> selection.get().nodes().contains(on.id()))
                            .orElse(true))
            .toList();
    return whole.isEmpty()
        ? stays.stream()
            .filter(stay -> stay.flights().stream().map(Flight::id).anyMatch(ids::contains))
            .toList()
        : whole;
  }

  private void press(Event event) {
    canvas.setFocus();
    if (event.button == 1) {
      pick(event.x, event.y, event.stateMask);
      pressed = canvas.stayAt(event.x, event.y);
    }
  }

  private void pickForMenu(Event event) {
    var at = canvas.toControl(event.x, event.y);
    pressedX = at.x;
    if (canvas.stayAt(at.x, at.y).filter(selected()::contains).isEmpty()) {
      pick(at.x, at.y, 0);
    }
    event.doit = !selected().isEmpty();
  }

  /** Ctrl adds to the selection, and Shift adds all the stands from the last one picked. */
  private void pick(int x, int y, int keys) {
    pressedX = x;
    pressedY = y;
    Selection kept = (keys & (SWT.MOD1 | SWT.MOD2)) == 0 ? Selection.NONE : selection.get();
    Set<String> flights = new LinkedHashSet<>(kept.flights());
    Set<String> nodes = new LinkedHashSet<>(kept.nodes());
    canvas.stayAt(x, y).ifPresent(stay -> stay.flights().forEach(one -> flights.add(one.id())));
    canvas
        .lineAt(y)
        .flatMap(StandRows.Line::stand)
        .ifPresent(
            stand ->
                nodes.addAll((keys & SWT.MOD2) == 0 ? List.of(stand.id()) : range(kept, stand)));
    selection.set(new Selection(flights, nodes, Set.of()));
  }

  private List<String> range(Selection from, Node to) {
    List<String> ids =
        canvas.rows().stream()
            .flatMap(rows -> rows.lines().stream())
            .flatMap(line -> line.stand().stream())
            .map(Node::id)
            .toList();
    int end = ids.indexOf(to.id());
    int start =
        from.nodes().stream()
            .filter(ids::contains)
            .map(ids::indexOf)
            .reduce((a, b) -> b)
            .orElse(end);
    return ids.subList(Math.min(start, end), Math.max(start, end) + 1);
  }

  private void move(Event event) {
    pointerY = event.y;
    if (drag.isEmpty() && pressed.isPresent() && Math.abs(event.y - pressedY) >= DRAG_PIXELS) {
      drag = canvas.rows().map(rows -> new StayDrag(rows.plan(), pressed.orElseThrow()));
      keepScrolling();
    }
    follow();
  }

  private void keepScrolling() {
    if (drag.isPresent() && !canvas.isDisposed()) {
      if (canvas.scrollTowards(pointerY)) {
        follow();
      }
      canvas.getDisplay().timerExec(SCROLL_EVERY_MS, scroller);
    }
  }

  private void follow() {
    drag.ifPresent(
        one -> {
          one.hover(canvas.lineAt(pointerY));
          canvas.setDrag(drag);
          canvas.rows().map(one::text).ifPresent(hint);
        });
  }

  private void drop() {
    Optional<StayDrag> dropped = drag;
    cancel();
    dropped.ifPresent(
        one -> {
          if (canvas.rows().filter(one::releases).isPresent()) {
            edits.release(List.of(one.stay()));
          } else {
            one.move().ifPresent(this::complete);
          }
        });
  }

  private void complete(StandMove move) {
    edits.move(move);
    if (move.refusal().isEmpty()) {
      selection.set(new Selection(selection.get().flights(), Set.of(move.stand().id()), Set.of()));
    }
  }

  /** Ends any drag, as when the scenario has changed under it. */
  void cancel() {
    pressed = Optional.empty();
    if (drag.isPresent()) {
      drag = Optional.empty();
      canvas.setDrag(drag);
      hint.accept("");
    }
  }

  private void key(Event event) {
    switch (event.character) {
      case SWT.ESC -> cancel();
      case 'p' -> edits.togglePin(selected());
      case '+', '=' -> canvas.zoom(0.5);
      case '-' -> canvas.zoom(2);
      default -> {
        // Other keys are the window's.
      }
    }
  }

  private void fill(Menu menu) {
    List.of(menu.getItems()).forEach(MenuItem::dispose);
    List<Stay> stays = selected();
    boolean placed = stays.stream().anyMatch(stay -> stay.stand().isPresent());
    item(
        menu,
        (edits.allPinned(stays) ? "Unpin" : "Pin") + "\tP",
        placed,
        () -> edits.togglePin(stays));
    if (stays.size() == 1) {
      Stay stay = stays.get(0);
      long atMs = Math.round((double) canvas.timeAt(pressedX) / SPLIT_STEP_MS) * SPLIT_STEP_MS;
      item(
          menu,
          "Split for a Tow at " + Clock.hourAndMinute(atMs),
          StaySplit.isPossible(stay, atMs),
          () -> edits.split(stay, atMs));
      for (Flight tow : tows(stay)) {
        item(
            menu,
            "Remove the Tow at " + Clock.hourAndMinute(tow.timeMs()),
            true,
            () -> edits.removeTow(tow));
      }
    }
    item(menu, "Take the Stand Away\tDelete", placed, () -> edits.release(stays));
    item(menu, "Show on the Map", placed, () -> selection.reveal(selection.get()));
  }

  private static List<Flight> tows(Stay stay) {
    List<Flight> tows = new ArrayList<>(stay.flights());
    tows.removeIf(flight -> flight.type() != FlightType.TOW);
    return tows;
  }

  private static void item(Menu menu, String text, boolean enabled, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.setEnabled(enabled);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
