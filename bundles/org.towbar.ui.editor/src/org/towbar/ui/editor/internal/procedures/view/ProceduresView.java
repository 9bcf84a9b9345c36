package org.towbar.ui.editor.internal.procedures.view;

import jakarta.inject.Inject;
import java.util.function.UnaryOperator;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.towbar.model.Pushback;
import org.towbar.model.Rule;
import org.towbar.model.Settings;
import org.towbar.ui.editor.internal.procedures.Flows;
import org.towbar.ui.editor.internal.procedures.PushbackEditor;
import org.towbar.ui.editor.internal.viewer.ActiveMap;
import org.towbar.ui.workspace.Scenarios;
import org.towbar.ui.workspace.SharedSelection;

/** The view of pushback procedures, preferred directions and standard routes, a page for each. */
public final class ProceduresView {
  public static final String ID = "org.towbar.ui.editor.procedures";

  private final Composite choices;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();

  @Inject
  public ProceduresView(
      Composite parent,
      Scenarios scenarios,
      SharedSelection selection,
      ActiveMap map,
      PushbackEditor pushbacks,
      Flows flows) {
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(parent);
    choices = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(choices);
    GridDataFactory.fillDefaults().applyTo(choices);
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    UnaryOperator<Settings> withPaths =
        settings ->
            settings
                .with(Rule.PUSHBACK_PATHS.setting(), Rule.Switch.ON)
                .with(Settings.PUSHBACK, Pushback.BLOCKING);
    UnaryOperator<Settings> withRoutes =
        settings -> settings.with(Rule.STANDARD_ROUTES.setting(), Rule.Switch.ON);
    new PushbackTable(
        add("Pushbacks", new ProcedurePage(pages, scenarios, map, withPaths)),
        pushbacks,
        scenarios);
    new DirectionTable(
        add("Directions", new ProcedurePage(pages, scenarios, map, withRoutes)),
        flows,
        scenarios,
        selection);
    new RouteTable(
        add("Standard routes", new ProcedurePage(pages, scenarios, map, withRoutes)),
        flows,
        scenarios);
  }

  private ProcedurePage add(String title, ProcedurePage page) {
    Button choice = new Button(choices, SWT.RADIO);
    choice.setText(title);
    choice.addListener(
        SWT.Selection,
        event -> {
          if (choice.getSelection()) {
            stack.topControl = page;
            pages.layout();
          }
        });
    if (stack.topControl == null) {
      choice.setSelection(true);
      stack.topControl = page;
    }
    return page;
  }

  @Focus
  public void focus() {
    choices.setFocus();
  }
}
