package org.towbar.ui.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.towbar.plugins.Folders;
import org.towbar.plugins.Plugin;
import org.towbar.plugins.Plugins;
import org.towbar.ui.widgets.Column;
import org.towbar.ui.widgets.DataTable;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;

/** The version, and the plug-ins with the reason for any that failed to load. */
public final class AboutDialog extends Dialog {
  public AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("About Towbar");
    Composite area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(16, 16).spacing(16, 8).applyTo(area);
    Label logo = new Label(area, SWT.NONE);
    logo.setImage(Icons.get("towbar"));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
    Label name = new Label(area, SWT.NONE);
    name.setText(
        "Towbar " + new Version(version.getMajor(), version.getMinor(), version.getMicro()));
    name.setFont(Theme.heading(1.6));
    new Label(area, SWT.NONE)
        .setText(
            "Routes aircraft on the ground, pushback included. For planning, not for live control.\nFree software under the Eclipse Public License 2.0.");
    DataTable<Plugin> table =
        new DataTable<>(
            area,
            List.of(
                Column.text("Plug-in", 230, Plugin::name),
                Column.text(
                    "Version",
                    90,
                    plugin -> plugin.version().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1")),
                Column.text("Provides", 170, plugin -> String.join(", ", plugin.provides())),
                Column.text("State", 130, AboutDialog::stateOf)));
    table.decorateWith(
        (plugin, item) ->
            item.setImage(Icons.get(plugin.problem().isPresent() ? "error" : "plugin")));
    table.setRows(Plugins.installed());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(660, 240)
        .applyTo(table.table());
    Plugins.problems().forEach(problem -> Theme.tint(note(area, problem), Theme.Tone.ERROR));
    Theme.tint(
        note(
            area,
            "To add a plug-in, put its jar in "
                + Folders.userPlugins()
                + " and start Towbar again."),
        Theme.Tone.MUTED);
    return area;
  }

  private static String stateOf(Plugin plugin) {
    if (plugin.problem().isPresent()) {
      return "Failed to load";
    }
    return plugin.file().isPresent() ? "Loaded" : "Built in";
  }

  private static Label note(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(Dialogs.literal(text));
    GridDataFactory.fillDefaults().span(2, 1).hint(660, SWT.DEFAULT).applyTo(label);
    return label;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Close", true);
  }
}
