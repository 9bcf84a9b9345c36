package org.towbar.ui.results.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.towbar.ui.widgets.EmptyState;
import org.towbar.ui.widgets.Icons;
import org.towbar.ui.widgets.Theme;

/** A view's frame: its content or a notice in place of it, under a mark for stale results. */
public final class Pane extends Composite {
  public static final String NO_RUN =
      "No plan yet. <a href=\"org.towbar.ui.solve\">Solve</a> the scenario (F5), or"
          + " <a href=\"org.towbar.ui.compare\">compare</a> the methods (F6).";

  private final Composite staleMark;
  private final EmptyState state;

  /**
   * Makes a pane whose content is a column.
   *
   * @param renewCommand the command that replaces a stale result, which {@code verb} names
   */
  public Pane(Composite parent, Consumer<String> commands, String verb, String renewCommand) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    staleMark = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(staleMark);
    GridDataFactory.fillDefaults().exclude(true).applyTo(staleMark);
    staleMark.setVisible(false);
    new Label(staleMark, SWT.NONE).setImage(Icons.get("warning"));
    Link link = Theme.tint(Widgets.link(staleMark, commands), Theme.Tone.WARNING);
    link.setText(
        "Stale: the scenario has changed. <a href=\"%s\">%s again</a>"
            .formatted(renewCommand, verb));
    state = Widgets.grow(new EmptyState(this, commands));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(state.content());
  }

  public Composite content() {
    return state.content();
  }

  public void showContent(boolean stale) {
    state.showContent();
    markStale(stale);
  }

  public void showNotice(String sentence) {
    state.showNotice(sentence);
    markStale(false);
  }

  private void markStale(boolean stale) {
    Widgets.reveal(staleMark, stale);
  }
}
