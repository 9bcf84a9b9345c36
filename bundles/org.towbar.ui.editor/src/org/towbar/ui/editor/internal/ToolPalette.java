package org.towbar.ui.editor.internal;

import java.util.Arrays;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towbar.model.Keywords;
import org.towbar.ui.editor.internal.design.DesignViews;
import org.towbar.ui.editor.internal.tools.StandOptions;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.editor.internal.tools.Toolbox;
import org.towbar.ui.editor.internal.viewer.MapViewer;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Jobs;

/** The column beside the map: the tools, their options, the backdrop and the zoom. */
final class ToolPalette extends ScrolledComposite {
  private static final int MARK_PIXELS = 3;

  private final MapViewer viewer;
  private final Toolbox toolbox;
  private final Composite column;

  ToolPalette(Composite parent, MapViewer viewer, Toolbox toolbox, DesignViews design, Jobs jobs) {
    super(parent, SWT.V_SCROLL);
    this.viewer = viewer;
    this.toolbox = toolbox;
    column = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 1).applyTo(column);

    Arrays.stream(ToolKind.values())
        .filter(ToolKind::isAlwaysOffered)
        .forEach(kind -> tool(bar(column), kind));
    Composite standOptions = standOptions();
    rule();
    BackdropControls backdrop = new BackdropControls(viewer, toolbox, jobs);
    button(bar(column), "Backdrop…", "backdrop", "Choose an image to draw over", backdrop::choose);
    Composite placing = placing(backdrop);
    rule();
    ToolBar show = bar(column);
    button(
        show,
        "Aircraft size…",
        "aircraft-size",
        "Colour the map by the largest aircraft, and show wingtips",
        () -> offer(show, design));
    ToolBar view = bar(column);
    button(view, "", "zoom-in", "Zoom in (+)", viewer.map()::zoomIn);
    button(view, "", "zoom-out", "Zoom out (-)", viewer.map()::zoomOut);
    button(view, "", "fit", "Fit to window (F)", viewer.map()::fit);

    setContent(column);
    setExpandHorizontal(true);
    setExpandVertical(true);
    int width = column.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    GridDataFactory.fillDefaults().hint(width, 100).applyTo(this);
    Set<ToolKind> standTools = Set.of(ToolKind.STAND, ToolKind.STAND_ROW);
    toolbox.changed().follow(this, () -> show(standOptions, standTools.contains(toolbox.chosen())));
    viewer
        .open()
        .changed()
        .follow(this, () -> show(placing, viewer.layout().backdrop().isPresent()));
  }

  /** Each tool has a bar of its own, since in a shared one GTK would centre the labels. */
  private static ToolBar bar(Composite parent) {
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(MARK_PIXELS + 1, 0, 0, 0).applyTo(line);
    return new ToolBar(line, SWT.FLAT | SWT.RIGHT);
  }

  private static void offer(ToolBar bar, DesignViews design) {
    if (bar.getMenu() != null) {
      bar.getMenu().dispose();
    }
    Menu menu = new Menu(bar);
    bar.setMenu(menu);
    design.fill(menu);
    menu.setLocation(bar.toDisplay(0, bar.getSize().y));
    menu.setVisible(true);
  }

  private void rule() {
    Label rule = Theme.fill(new Label(column, SWT.NONE), Theme.Tone.LINE);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 1).indent(0, 3).applyTo(rule);
  }

  private void tool(ToolBar bar, ToolKind kind) {
    ToolItem item =
        item(
            bar,
            SWT.CHECK,
            kind.label(),
            Keywords.of(kind),
            kind.tooltip(),
            () -> toolbox.choose(kind));
    toolbox.changed().follow(item, () -> item.setSelection(toolbox.chosen() == kind));
    // In the dark theme a pressed button looks much like the others, so it gets a mark too.
    Composite line = bar.getParent();
    toolbox.changed().listen(line, line::redraw);
    line.addListener(
        SWT.Paint,
        event -> {
          if (toolbox.chosen() == kind) {
            event.gc.setBackground(Theme.color(Theme.Tone.ACCENT));
            event.gc.fillRectangle(0, 3, MARK_PIXELS, line.getSize().y - 6);
          }
        });
  }

  private void button(ToolBar bar, String text, String icon, String tooltip, Runnable action) {
    item(bar, SWT.PUSH, text, icon, tooltip, action);
  }

  private ToolItem item(
      ToolBar bar, int style, String text, String icon, String tooltip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(Icons.get(ToolPalette.class, icon));
    item.setText(text);
    item.setToolTipText(tooltip);
    item.addListener(
        SWT.Selection,
        event -> {
          action.run();
          viewer.map().setFocus();
        });
    return item;
  }

  private Composite section() {
    Composite section = new Composite(column, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(section);
    GridDataFactory.fillDefaults().applyTo(section);
    return section;
  }

  private Composite standOptions() {
    StandOptions options = toolbox.standOptions();
    Composite section = section();
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT);
    Theme.tint(new Label(section, SWT.NONE), Theme.Tone.MUTED).setText("First name");
    Text name = new Text(section, SWT.BORDER);
    name.setMessage("automatic");
    name.addListener(SWT.Modify, event -> options.setFirstName(name.getText()));
    wide.applyTo(name);
    Theme.tint(new Label(section, SWT.NONE), Theme.Tone.MUTED).setText("Row spacing, m");
    Spinner spacing = new Spinner(section, SWT.BORDER);
    spacing.setValues(options.spacingMetres(), 10, 200, 0, 5, 20);
    spacing.addListener(SWT.Modify, event -> options.setSpacingMetres(spacing.getSelection()));
    wide.applyTo(spacing);
    return section;
  }

  private Composite placing(BackdropControls backdrop) {
    Composite section = section();

    Arrays.stream(ToolKind.values())
        .filter(ToolKind::needsBackdrop)
        .forEach(kind -> tool(bar(section), kind));
    button(bar(section), "Remove", "remove", "Take the backdrop away", backdrop::remove);
    Theme.tint(new Label(section, SWT.NONE), Theme.Tone.MUTED).setText("Opacity");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(backdrop.opacitySlider(section));
    return section;
  }

  private void show(Composite section, boolean shown) {
    GridData data = (GridData) section.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      section.setVisible(shown);
      setMinHeight(column.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
      column.layout();
    }
  }
}
