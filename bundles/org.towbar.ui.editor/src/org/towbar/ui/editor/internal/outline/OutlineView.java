package org.towbar.ui.editor.internal.outline;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.towbar.model.Layout;
import org.towbar.ui.editor.internal.actions.Deletion;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.editor.internal.viewer.BackgroundUpdate;
import org.towbar.ui.widgets.EditAction;
import org.towbar.ui.workspace.Jobs;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.Selection;
import org.towbar.ui.workspace.SharedSelection;

/** The outline of the active scenario, under a box that finds things by name. */
public final class OutlineView {
  public static final String ID = "org.towbar.ui.editor.outline";

  /** Opening the branches of a larger selection would take longer than it is worth. */
  private static final int MOST_MARKED = 30;

  private final SharedSelection selection;

  private final OutlineContent content = new OutlineContent();
  private final Text search;
  private final TreeViewer tree;

  private boolean choosing;

  @Inject
  public OutlineView(
      Composite parent, Scenarios scenarios, SharedSelection selection, Jobs jobs, ActiveMap map) {

    this.selection = selection;

    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 4).applyTo(parent);
    search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Find by name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    tree = new TreeViewer(parent, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    tree.setUseHashlookup(true);
    tree.setComparer(content);
    tree.setContentProvider(content);
    tree.setLabelProvider(content);
    tree.setInput(this);

    search.addListener(SWT.Modify, event -> filter());
    search.addListener(SWT.DefaultSelection, event -> goToFirstFound(map));
    search.addListener(SWT.KeyDown, event -> leaveSearch(event, map));
    tree.getTree().addListener(SWT.Selection, event -> choose(selection::set));
    tree.getTree().addListener(SWT.DefaultSelection, event -> open());
    EditAction.FIND.handle(parent, this::focus);
    EditAction.DELETE.handle(
        tree.getTree(),
        () -> scenarios.active().ifPresent(open -> Deletion.run(open, selection.get())));
    // A large airport has thousands of entries to sort.
    Supplier<Layout> layout =
        () -> scenarios.active().map(open -> open.scenario().layout()).orElse(Layout.EMPTY);
    BackgroundUpdate<Layout, Outline> outlining =
        new BackgroundUpdate<>(jobs, "Outlining the layout", layout, Outline::new, this::show);
    scenarios.changed().follow(search, outlining::update);
    selection.changed().listen(search, this::mark);
  }

  @Focus
  public void focus() {
    search.setFocus();
    search.selectAll();
  }

  private void show(Outline outline) {
    if (!search.isDisposed()) {
      content.setOutline(outline);
      tree.refresh();
      mark();
    }
  }

  private void filter() {
    content.setWords(search.getText());
    tree.setInput(this);
    mark();
  }

  private void goToFirstFound(ActiveMap map) {
    if (content.isSearching() && !content.top().isEmpty()) {
      selection.reveal(content.top().get(0).selection());
      search.setText("");
      map.focus();
    }
  }

  private void leaveSearch(Event event, ActiveMap map) {
    if (event.keyCode == SWT.ARROW_DOWN) {
      tree.getTree().setFocus();
    } else if (event.keyCode == SWT.ESC) {
      search.setText("");
      map.focus();
    }
  }

  private List<OutlineEntry> chosen() {
    List<?> entries = tree.getStructuredSelection().toList();
    return entries.stream().map(OutlineEntry.class::cast).toList();
  }

  private void choose(Consumer<Selection> tell) {
    List<Selection> chosen = chosen().stream().map(OutlineEntry::selection).toList();
    choosing = true;
    try {
      tell.accept(
          Selection.ofLayout(
              chosen.stream().flatMap(each -> each.nodes().stream()).toList(),
              chosen.stream().flatMap(each -> each.edges().stream()).toList()));
    } finally {
      choosing = false;
    }
  }

  private void open() {
    for (OutlineEntry entry : chosen()) {
      if (entry.selection().isEmpty()) {
        tree.setExpandedState(entry, !tree.getExpandedState(entry));
        return;
      }
    }
    choose(selection::reveal);
  }

  private void mark() {
    if (!choosing) {
      List<OutlineEntry> entries = content.outline().entriesFor(selection.get());
      tree.setSelection(
          new StructuredSelection(entries.size() > MOST_MARKED ? List.of() : entries), true);
    }
  }
}
