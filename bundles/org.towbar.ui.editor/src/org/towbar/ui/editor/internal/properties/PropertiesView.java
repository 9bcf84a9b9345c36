package org.towbar.ui.editor.internal.properties;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.towbar.model.Edge;
import org.towbar.model.EdgeKind;
import org.towbar.model.Figures;
import org.towbar.model.Layout;
import org.towbar.model.Node;
import org.towbar.model.NodeKind;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.EditCommand;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.editor.internal.viewer.Captions;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;

/** The form for the selection. A value counts on Enter or on leaving its field. */
public final class PropertiesView {
  public static final String ID = "org.towbar.ui.editor.properties";

  private final Scenarios scenarios;
  private final SharedSelection selection;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final Label message;
  private final PropertySection<Node> nodes;
  private final PropertySection<Edge> edges;

  /** The scenario whose elements the rows hold, which is not always the active one just yet. */
  private Optional<OpenScenario> shown = Optional.empty();

  private Scenario shownValue = Scenario.of("", Layout.EMPTY, List.of());

  @Inject
  public PropertiesView(
      Composite parent, Scenarios scenarios, SharedSelection selection, ActiveMap map) {
    this.scenarios = scenarios;
    this.selection = selection;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 6).spacing(8, 4).applyTo(grid);
    message = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(message);

    nodes =
        new PropertySection<>(
            grid,
            Stream.concat(
                    new NodeProperties(() -> shownValue).all().stream(),
                    new StandProperties(() -> shownValue).all().stream())
                .toList(),
            this::perform,
            map::focus);
    edges =
        new PropertySection<>(
            grid, new EdgeProperties(() -> shownValue).all(), this::perform, map::focus);
    message.moveBelow(null);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> arrange());
    selection.changed().listen(grid, this::reselect);
    scenarios.changed().listen(grid, this::followEdits);
    Theme.changed().follow(grid, this::refresh);
  }

  @Focus
  public void focus() {
    if (!nodes.focusName() && !edges.focusName()) {
      grid.forceFocus();
    }
  }

  private void reselect() {
    // What has been typed was meant for the old selection.
    nodes.commitTyping();
    edges.commitTyping();
    refresh();
  }

  private void followEdits() {
    if (!scenarios.active().equals(shown)) {
      reselect();
    } else if (shown.isPresent() && shown.get().scenario() != shownValue) {
      refresh();
    }
  }

  private void refresh() {
    shown = scenarios.active();
    shownValue = shown.map(OpenScenario::scenario).orElse(Scenario.of("", Layout.EMPTY, List.of()));
    Layout layout = shownValue.layout();
    List<Node> someNodes =
        selection.get().nodes().stream().flatMap(id -> layout.findNode(id).stream()).toList();
    List<Edge> someEdges =
        selection.get().edges().stream().flatMap(id -> layout.findEdge(id).stream()).toList();
    boolean changed = nodes.show(someNodes, () -> title(someNodes));
    changed |= edges.show(someEdges, () -> title(layout, someEdges));
    changed |= say(advice(someNodes, someEdges), Theme.Tone.MUTED);
    if (changed) {
      arrange();
    }
  }

  private String advice(List<Node> someNodes, List<Edge> someEdges) {
    if (someNodes.isEmpty() && someEdges.isEmpty()) {
      return "Select something on the map to change it here.";
    }
    boolean timed = someEdges.stream().anyMatch(edge -> !edge.closures().isEmpty());
    boolean limited =
        someEdges.stream().anyMatch(edge -> edge.largestCode() != null)
            || someNodes.stream().anyMatch(node -> node.largestCode() != null);
    if (timed && !shownValue.settings().follows(Rule.CLOSURES)) {
      return "Timed closures count once their rule is on in Settings.";
    }
    boolean closedRunway =
        someEdges.stream()
            .anyMatch(
                edge ->
                    edge.kind() == EdgeKind.RUNWAY
                        && (edge.closed() || !edge.closures().isEmpty()));
    if (closedRunway) {
      return shownValue.settings().follows(Rule.RUNWAY_MODEL)
              && shownValue.settings().follows(Rule.RUNWAY_CLOSURES)
          ? "While any part of a runway is closed, nobody lands on it or takes off from it."
          : "Landings and take-offs heed this once the runway model and runway closures are on in Settings.";
    }
    return limited && !shownValue.settings().follows(Rule.WINGSPAN)
        ? "Wingspans count once their rule is on in Settings."
        : "";
  }

  private static String title(List<Node> nodes) {
    if (nodes.size() == 1) {
      return Captions.of(nodes.get(0));
    }
    return Figures.count(
        nodes.size(),
        nodes.stream().allMatch(node -> node.kind() == NodeKind.STAND) ? "stand" : "node");
  }

  private static String title(Layout layout, List<Edge> edges) {
    Edge first = edges.get(0);
    boolean one =
        !first.name().isEmpty()
            && edges.stream().allMatch(edge -> edge.name().equals(first.name()));
    String count = Figures.count(edges.size(), "edge");
    String what =
        edges.size() == 1 ? Captions.of(first) : one ? first.name() + ": " + count : count;
    return what + ", " + Figures.metres(edges.stream().mapToDouble(layout::lengthMetres).sum());
  }

  private boolean perform(Supplier<Edit> edit) {
    try {
      shown.ifPresent(open -> open.commandStack().execute(EditCommand.of(open, edit.get())));
      refresh();
      return true;
    } catch (IllegalArgumentException refusal) {
      say(String.valueOf(refusal.getMessage()), Theme.Tone.ERROR);
      arrange();
      scroller.showControl(message);
      return false;
    }
  }

  private boolean say(String text, Theme.Tone tone) {
    boolean changed = !message.getText().equals(Dialogs.literal(text));
    message.setText(Dialogs.literal(text));
    message.setForeground(Theme.color(tone));
    return Visibility.set(message, !text.isEmpty()) || changed;
  }

  private void arrange() {
    scroller.setMinHeight(
        grid.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    grid.layout();
  }
}
