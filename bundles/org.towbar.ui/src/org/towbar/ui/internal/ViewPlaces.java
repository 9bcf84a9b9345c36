package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.towbar.ui.files.Preferences;

/**
 * Where the views are: in which stack, how the stacks share the room, and which have a window of
 * their own. e4 does the dragging. Its own clean-up would delete the stacks that the application
 * model names, so this class hides those while they are empty, and removes only the others.
 */
public final class ViewPlaces {
  private static final String PREFERENCE = "views";
  private static final String NAMED_STACK = "org.towbar.ui.stack.";

  private enum Kind {
    WINDOW,
    ROW,
    COLUMN,
    STACK,
    VIEW
  }

  /** An element in its parent. Its size is its share of the parent, or a window's bounds. */
  private record Place(Kind kind, String id, String parent, String size) {
    @Override
    public String toString() {
      return kind + "|" + id + "|" + parent + "|" + size;
    }
  }

  private final Arrangements arrangements;
  private final Preferences preferences;
  private final Display display;
  private final Map<String, MUIElement> known = new HashMap<>();
  private final List<Place> first;
  private boolean tidyDue;

  @Inject
  ViewPlaces(
      Arrangements arrangements, Preferences preferences, Display display, IEventBroker events) {
    this.arrangements = arrangements;
    this.preferences = preferences;
    this.display = display;
    first = places();
    for (MUIElement element :
        arrangements.model().findElements(arrangements.window(), null, MUIElement.class)) {
      known.put(element.getElementId(), element);
      if (isNamedStack(element)) {
        element.getTags().add(IPresentationEngine.NO_MOVE);
      }
    }
    events.subscribe(
        UIEvents.ElementContainer.TOPIC_CHILDREN,
        event -> {
          if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPartStack) {
            tidySoon();
          }
        });
    events.subscribe(UIEvents.Perspective.TOPIC_WINDOWS, event -> tidySoon());
  }

  /** Goes back to where the last session left the views, unless the window has changed since. */
  void restore() {
    // Release 1.0 kept only the shares, each under its element's id.
    first.stream()
        .filter(place -> preferences.number(place.id(), 0) > 0)
        .forEach(place -> known.get(place.id()).setContainerData(preferences.text(place.id())));
    List<Place> saved =
        preferences
            .text(PREFERENCE)
            .lines()
            .filter(
                line ->
                    line.matches(
                        "WINDOW\\|[^|]+\\|\\|(-?\\d{1,6},){3}\\d{1,6}|(ROW|COLUMN|STACK|VIEW)(\\|[^|]+){2}\\|\\d{0,9}"))
            .map(line -> line.split("\\|", -1))
            .map(cells -> new Place(Kind.valueOf(cells[0]), cells[1], cells[2], cells[3]))
            .toList();
    if (namedStacks(saved).equals(namedStacks(first))) {
      apply(saved);
    }
  }

  private static List<String> namedStacks(List<Place> places) {
    return places.stream()
        .map(Place::id)
        .filter(id -> id.startsWith(NAMED_STACK))
        .sorted()
        .toList();
  }

  void save() {
    preferences.set(
        PREFERENCE, places().stream().map(Place::toString).collect(Collectors.joining("\n")));
  }

  /** Goes back to the first arrangement. */
  public void reset() {
    arrangements.restore();
    detached().forEach(this::sendHome);
    apply(first);
  }

  /** Gives a view a window of its own, which stays open in both arrangements. */
  public void detach(MPart view) {
    arrangements.restore();
    Rectangle main = ((Shell) arrangements.window().getWidget()).getBounds();
    arrangements.model().detach(view, main.x + 80, main.y + 120, 900, 600);
  }

  private List<MWindow> detached() {
    return List.copyOf(arrangements.window().getWindows());
  }

  private List<MPerspective> perspectives() {
    return arrangements.model().findElements(arrangements.window(), null, MPerspective.class);
  }

  /** Parents come before their children. */
  private List<Place> places() {
    List<Place> places = new ArrayList<>();
    perspectives().forEach(arrangement -> addChildren(arrangement, places));
    for (MWindow window : detached()) {
      places.add(
          new Place(
              Kind.WINDOW,
              idOf(window),
              "",
              window.getX()
                  + ","
                  + window.getY()
                  + ","
                  + window.getWidth()
                  + ","
                  + window.getHeight()));
      addChildren(window, places);
    }
    return places;
  }

  private static void addChildren(MUIElement parent, List<Place> places) {
    for (MUIElement child : childrenOf(parent)) {
      Kind kind =
          child instanceof MPartSashContainer sash
              ? (sash.isHorizontal() ? Kind.ROW : Kind.COLUMN)
              : child instanceof MPartStack ? Kind.STACK : Kind.VIEW;
      places.add(
          new Place(
              kind, idOf(child), idOf(parent), Objects.toString(child.getContainerData(), "")));
      addChildren(child, places);
    }
  }

  /** What dragging makes has no id until it needs one. */
  private static String idOf(MUIElement element) {
    if (element.getElementId() == null) {
      element.setElementId(UUID.randomUUID().toString());
    }
    return element.getElementId();
  }

  private void apply(List<Place> places) {
    Map<String, MUIElement> elements = new HashMap<>(known);
    Map<String, Integer> placed = new HashMap<>();
    for (Place place : places) {
      if (place.kind() != Kind.VIEW) {
        elements.computeIfAbsent(place.id(), id -> create(place));
      }
      // A view is unknown if its plug-in has gone.
      MUIElement element = elements.get(place.id());
      MUIElement parent = elements.get(place.parent());
      if (element != null && parent != null) {
        element.setContainerData(place.size().isEmpty() ? null : place.size());
        move(element, parent, placed.merge(place.parent(), 1, Integer::sum) - 1);
      }
    }
    tidy();
  }

  private MUIElement create(Place place) {
    if (place.kind() == Kind.STACK) {
      return arrangements.model().createModelElement(MPartStack.class);
    }
    if (place.kind() != Kind.WINDOW) {
      MPartSashContainer sash = arrangements.model().createModelElement(MPartSashContainer.class);
      sash.setHorizontal(place.kind() == Kind.ROW);
      return sash;
    }
    int[] bounds = Stream.of(place.size().split(",")).mapToInt(Integer::parseInt).toArray();
    MWindow window = arrangements.model().createModelElement(MTrimmedWindow.class);
    window.setX(bounds[0]);
    window.setY(bounds[1]);
    window.setWidth(Math.max(200, bounds[2]));
    window.setHeight(Math.max(150, bounds[3]));
    arrangements.window().getWindows().add(window);
    return window;
  }

  private static void move(MUIElement element, MUIElement parent, int index) {
    List<MUIElement> siblings = childrenOf(parent);
    if (siblings.indexOf(element) != index) {
      parent.setToBeRendered(true);
      if (element.getParent() != null) {
        element.getParent().getChildren().remove(element);
      }
      siblings.add(Math.min(index, siblings.size()), element);
    }
  }

  @SuppressWarnings("unchecked") // Only what dragging may put in a container is added to it.
  private static List<MUIElement> childrenOf(MUIElement element) {
    return element instanceof MElementContainer<?> container
        ? (List<MUIElement>) container.getChildren()
        : List.of();
  }

  private void sendHome(MWindow window) {
    for (MPart view : arrangements.model().findElements(window, null, MPart.class)) {
      MUIElement home =
          first.stream()
              .filter(place -> place.id().equals(view.getElementId()))
              .map(place -> known.get(place.parent()))
              .findFirst()
              .orElse(arrangements.stack("data"));
      for (MUIElement above = home; above != null; above = above.getParent()) {
        above.setToBeRendered(true);
      }
      move(view, home, childrenOf(home).size());
    }
  }

  /** Not at once, since a drop is made in several steps. */
  void tidySoon() {
    if (!tidyDue) {
      tidyDue = true;
      display.asyncExec(this::tidy);
    }
  }

  private void tidy() {
    tidyDue = false;
    for (MPerspective arrangement : perspectives()) {
      // A window that belonged to one arrangement would be hidden in the other.
      List.copyOf(arrangement.getWindows())
          .forEach(
              window -> {
                arrangement.getWindows().remove(window);
                arrangements.window().getWindows().add(window);
              });
      collapse(arrangement);
    }
    for (MWindow window : detached()) {
      if (!collapse(window)) {
        window.setToBeRendered(false);
        arrangements.window().getWindows().remove(window);
      } else if (window.getContext() != null) {
        window.setLabel("Towbar views");
        window
            .getContext()
            .set(
                IWindowCloseHandler.class,
                closing -> {
                  sendHome(window);
                  return false;
                });
      }
    }
  }

  /**
   * Gives the room of empty stacks to their neighbours, and tells whether anything is left to show.
   */
  private boolean collapse(MUIElement element) {
    // During a drag, a stack also holds e4's placeholder for the view.
    if (element instanceof MStackElement) {
      return element.isToBeRendered();
    }
    boolean shown = element == arrangements.stack("maps");
    for (MUIElement child : List.copyOf(childrenOf(element))) {
      boolean childShown = collapse(child);
      child.setToBeRendered(childShown);
      if (!(child instanceof MStackElement)
          && childrenOf(child).isEmpty()
          && !isNamedStack(child)) {
        childrenOf(element).remove(child);
      }
      shown |= childShown;
    }
    if (element instanceof MPartStack stack && stack.getSelectedElement() == null) {
      stack.getChildren().stream()
          .filter(MUIElement::isToBeRendered)
          .findFirst()
          .ifPresent(stack::setSelectedElement);
    }
    return shown;
  }

  private static boolean isNamedStack(MUIElement element) {
    return String.valueOf(element.getElementId()).startsWith(NAMED_STACK);
  }
}
