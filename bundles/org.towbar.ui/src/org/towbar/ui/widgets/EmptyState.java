package org.towbar.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** Shows its content, or in its place a sentence on what to do next. */
public final class EmptyState extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite content;
  private final Composite notice;
  private final Link text;

  /** A link in a notice, as in {@code <a href="id">Solve</a>}, passes its target to the action. */
  public EmptyState(Composite parent, Consumer<String> linkAction) {
    super(parent, SWT.NONE);
    setLayout(stack);
    content = new Composite(this, SWT.NONE);
    content.setLayout(new FillLayout());
    notice = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(20, 12).applyTo(notice);
    text = Theme.tint(new Link(notice, SWT.WRAP), Theme.Tone.MUTED);

    text.setLayoutData(new GridData(SWT.CENTER, SWT.CENTER, true, true));
    text.addListener(SWT.Selection, event -> linkAction.accept(event.text));
    stack.topControl = content;
  }

  /** The parent of the real content. It has a {@code FillLayout} to begin with. */
  public Composite content() {
    return content;
  }

  public void showContent() {
    show(content);
  }

  public void showNotice(String sentence) {
    text.setText(sentence);
    notice.layout();
    show(notice);
  }

  private void show(Control top) {
    if (stack.topControl != top) {
      stack.topControl = top;
      layout();
    }
  }
}
