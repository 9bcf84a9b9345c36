package org.towbar.ui.internal;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;
import org.towbar.ui.workspace.Parts;

/** The ways to begin, as a row of cards. */
public final class WelcomePart {
  static final String ID = "org.towbar.ui.welcomePage";

  private final Composite page;
  private final Parts parts;

  @Inject
  WelcomePart(Composite parent, Parts parts) {
    this.parts = parts;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(18, 10).applyTo(page);
    Composite cards = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .align(SWT.CENTER, SWT.CENTER)
        .hint(1100, SWT.DEFAULT)
        .applyTo(cards);
    GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).spacing(12, 10).applyTo(cards);
    Label title = new Label(cards, SWT.NONE);
    title.setText("Welcome to Towbar");
    title.setFont(Theme.heading(1.4));
    GridDataFactory.fillDefaults().span(4, 1).applyTo(title);
    card(
        cards,
        "compare",
        "Try the sample",
        link("sample", "A schematic Arlanda")
            + " with 54 departures. "
            + link("compare", "Compare")
            + " shows what pushback costs. Or open "
            + link("stands.sample", "a full day")
            + ".");
    card(
        cards,
        "import",
        "Bring your airport",
        link("importLayout", "Import a layout")
            + " from OpenStreetMap or X-Plane, then "
            + link("importSchedule", "a schedule")
            + ".");
    card(
        cards,
        "open",
        "Open or draw",
        link("open", "Open")
            + " a scenario or a plan, or draw "
            + link("new", "a new airport")
            + " from nothing.");
    card(
        cards,
        "help",
        "Learn",
        link("guide", "The guide")
            + " begins with a tutorial: from a question to a report in 15 minutes.");
  }

  static MPart model(EModelService model, String id) {
    MPart part = model.createModelElement(MPart.class);
    part.setElementId(id);
    part.setLabel("Welcome");
    part.setIconURI("platform:/plugin/org.towbar.ui/icons/info.svg");
    part.setContributionURI("bundleclass://org.towbar.ui/" + WelcomePart.class.getName());
    part.getTags().addAll(List.of(EPartService.REMOVE_ON_HIDE_TAG, IPresentationEngine.NO_DETACH));
    return part;
  }

  private static String link(String command, String text) {
    return "<a href=\"org.towbar.ui." + command + "\">" + text + "</a>";
  }

  private void card(Composite parent, String icon, String title, String text) {
    Composite card = Theme.fill(new Composite(parent, SWT.NONE), Theme.Tone.PANEL);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(8, 6).applyTo(card);
    new Label(card, SWT.NONE).setImage(Icons.get(icon));
    Label heading = new Label(card, SWT.NONE);
    heading.setText(title);
    heading.setFont(Theme.heading(1));
    Link body = new Link(card, SWT.WRAP);
    body.setText(text);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(180, SWT.DEFAULT)
        .applyTo(body);
    // Later, because the command may close this page.
    body.addListener(
        SWT.Selection, event -> event.display.asyncExec(() -> parts.execute(event.text)));
  }

  @Focus
  void focus() {
    page.forceFocus();
  }
}
