package org.towbar.ui.scenario.settings;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.model.Scenario;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Parts;
import org.towbar.ui.workspace.Scenarios;

/** Every setting of the active scenario, a group at a time. Changed ones stand out. */
public final class SettingsPart {
  private static final int GAP = 24;

  private final Scenarios scenarios;
  private final Map<String, List<SettingEntry>> groups = new LinkedHashMap<>();
  private final EmptyState frame;
  private final DataTable<String> list;
  private final ScrolledComposite scroller;
  private final Composite fields;
  private final Label help;
  private String group = "";

  @Inject
  SettingsPart(Composite parent, Scenarios scenarios, Parts parts) {
    this.scenarios = scenarios;
    SettingEntry.all()
        .forEach(
            entry -> groups.computeIfAbsent(entry.group(), name -> new ArrayList<>()).add(entry));
    frame = new EmptyState(parent, parts::execute);
    Composite page = frame.content();
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(0, 0).applyTo(page);
    list =
        new DataTable<>(
            page,
            List.of(Column.text("Group", 150, name -> name), Column.text("", 20, this::changedIn)));
    list.table().setHeaderVisible(false);
    list.setRows(List.copyOf(groups.keySet()));
    GridDataFactory.fillDefaults().span(1, 2).hint(185, 50).applyTo(list.table());
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .hint(1, 1)
        .applyTo(Theme.fill(new Composite(page, SWT.NONE), Theme.Tone.LINE));
    scroller = new ScrolledComposite(page, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(scroller);
    fields = new Composite(scroller, SWT.NONE);
    scroller.setContent(fields);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> arrange());
    help = new Label(page, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .indent(16, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(help);
    ToolItem reset = new ToolItem(new ToolBar(page, SWT.FLAT | SWT.RIGHT), SWT.PUSH);
    reset.setText("Defaults");
    reset.setImage(Icons.get("reset"));
    reset.setToolTipText("Put this group's settings back to their defaults");
    reset.addListener(SWT.Selection, event -> reset());
    list.onSelect(picked -> picked.stream().findFirst().ifPresent(this::show));
    show(list.shown().get(0));
    scenarios.changed().follow(frame, this::refresh);
  }

  private String changedIn(String name) {
    long changed =
        scenarios.active().stream()
            .flatMap(
                open -> groups.get(name).stream().filter(entry -> entry.isChanged(open.scenario())))
            .count();
    return changed == 0 ? "" : Long.toString(changed);
  }

  private void show(String name) {
    group = name;
    list.select(name::equals);
    Arrays.stream(fields.getChildren()).forEach(Control::dispose);
    for (SettingEntry entry : groups.get(name)) {
      GridDataFactory.fillDefaults()
          .hint(EntryField.WIDTH, SWT.DEFAULT)
          .grab(entry.standard().isEmpty(), false)
          .applyTo(new EntryField(fields, entry, scenarios, this::say));
    }
    say("Settings are saved with the scenario. Changed ones are blue.", Theme.Tone.MUTED);
    arrange();
  }

  /** Uses as many columns as fit, since the page is usually wide and low. */
  private void arrange() {
    int width = scroller.getClientArea().width;
    int columns = Math.max(1, width / (EntryField.WIDTH + GAP));
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(16, 10)
        .spacing(GAP, 6)
        .applyTo(fields);
    fields.setSize(width, fields.computeSize(width, SWT.DEFAULT).y);
    fields.layout();
  }

  private void say(String text, Theme.Tone tone) {
    Theme.tint(help, tone).setText(Dialogs.literal(text));
    help.setToolTipText(help.getText());
  }

  private void reset() {
    UnaryOperator<Scenario> change =
        scenario -> {
          Scenario result = scenario;
          for (SettingEntry entry : groups.get(group)) {
            result = entry.reset(result);
          }
          return result;
        };
    scenarios.active().ifPresent(open -> open.edit("reset " + group, change));
  }

  private void refresh() {
    list.refresh();
    if (scenarios.active().isPresent()) {
      frame.showContent();
    } else {
      frame.showNotice("<a href=\"org.towbar.ui.open\">Open</a> a scenario to see its settings.");
    }
  }

  @Focus
  void focus() {
    frame.setFocus();
  }
}
