package org.towbar.ui.editor.internal.procedures.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.towbar.model.Layout;
import org.towbar.model.Rule;
import org.towbar.model.Scenario;
import org.towbar.model.Settings;
import org.towbar.ui.editor.internal.commands.Edit;
import org.towbar.ui.editor.internal.commands.EditCommand;
import org.towbar.ui.editor.internal.tools.ToolKind;
import org.towbar.ui.editor.internal.tools.Toolbox;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.widgets.Dialogs;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.OpenScenario;
import org.towbar.ui.workspace.Scenarios;

/** One page of the Procedures view: a row of controls, a line of advice, and a table. */
final class ProcedurePage extends Composite {
  private final Scenarios scenarios;
  private final ActiveMap map;
  private final Composite controls;
  private final Link advice;
  private final Composite body;
  private final List<Runnable> enablers = new ArrayList<>();

  /** The change is what the advice's link does: it makes the page's procedures count. */
  ProcedurePage(
      Composite parent, Scenarios scenarios, ActiveMap map, UnaryOperator<Settings> switchOn) {
    super(parent, SWT.NONE);
    this.scenarios = scenarios;
    this.map = map;
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).spacing(0, 4).applyTo(this);
    controls = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(controls);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
    advice = Theme.tint(new Link(this, SWT.NONE), Theme.Tone.MUTED);
    GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(advice);
    advice.addListener(
        SWT.Selection,
        event ->
            scenarios
                .active()
                .ifPresent(
                    open ->
                        open.edit(
                            "switch rule on",
                            old -> old.withSettings(switchOn.apply(old.settings())))));
    body = new Composite(this, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(80, 40).applyTo(body);
  }

  Scenario scenario() {
    return scenarios
        .active()
        .map(OpenScenario::scenario)
        .orElse(Scenario.of("", Layout.EMPTY, List.of()));
  }

  Composite body() {
    return body;
  }

  /** Adds a label, and gives the parent for the control that follows it. */
  Composite labelled(String label) {
    new Label(controls, SWT.NONE).setText(label);
    return controls;
  }

  void button(String text, String tooltip, BooleanSupplier enabled, Runnable action) {
    Button button = new Button(controls, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tooltip);
    button.addListener(SWT.Selection, event -> attempt(action));
    enablers.add(() -> button.setEnabled(scenarios.active().isPresent() && enabled.getAsBoolean()));
  }

  /** Runs an action, and shows the reason if it is refused. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (IllegalArgumentException refusal) {
      // The reason may quote the planner's text, which must not become a link.
      say(
          Dialogs.literal(String.valueOf(refusal.getMessage())).replace('<', '‹'),
          Theme.Tone.ERROR);
    }
  }

  void perform(Edit edit) {
    scenarios.active().ifPresent(open -> open.commandStack().execute(EditCommand.of(open, edit)));
  }

  /** Puts a tool in hand on the map. */
  void choose(ToolKind tool) {
    map.part()
        .map(part -> part.getContext().get(Toolbox.class))
        .ifPresent(toolbox -> toolbox.choose(tool));
    map.focus();
  }

  /**
   * Enables the buttons, and gives the advice, unless the page's rule has yet to be switched on.
   */
  void update(Rule rule, boolean holds, String text) {
    enablers.forEach(Runnable::run);
    say(
        holds || scenarios.active().isEmpty()
            ? text
            : "These count under the rule \"%s\". <a href=\"on\">Switch it on</a>"
                .formatted(rule.label()),
        Theme.Tone.MUTED);
  }

  private void say(String text, Theme.Tone tone) {
    advice.setText(text);
    advice.setForeground(Theme.color(tone));
  }
}
