package org.towbar.ui.editor.internal.outline;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.towbar.model.Layout;
import org.towbar.ui.widgets.Icons;

/** Feeds an outline, or the entries found in it, to a tree viewer. */
@NonNullByDefault({})
final class OutlineContent extends LabelProvider implements ITreeContentProvider, IElementComparer {
  private Outline outline = new Outline(Layout.EMPTY);
  private String words = "";

  Outline outline() {
    return outline;
  }

  void setOutline(Outline value) {
    outline = value;
  }

  void setWords(String value) {
    words = value.strip();
  }

  boolean isSearching() {
    return !words.isEmpty();
  }

  List<OutlineEntry> top() {
    return isSearching() ? outline.find(words) : outline.roots();
  }

  @Override
  public Object[] getElements(Object input) {
    return top().toArray();
  }

  @Override
  public Object[] getChildren(Object entry) {
    return isSearching() ? new Object[0] : ((OutlineEntry) entry).children().toArray();
  }

  @Override
  public boolean hasChildren(Object entry) {
    return !isSearching() && !((OutlineEntry) entry).children().isEmpty();
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof OutlineEntry entry && !isSearching()
        ? outline.parentOf(entry).orElse(null)
        : null;
  }

  @Override
  public String getText(Object entry) {
    return ((OutlineEntry) entry).text();
  }

  @Override
  public Image getImage(Object entry) {
    return Icons.get(OutlineContent.class, ((OutlineEntry) entry).icon());
  }

  @Override
  public boolean equals(Object one, Object other) {
    return one instanceof OutlineEntry a && other instanceof OutlineEntry b
        ? a.key().equals(b.key())
        : one == other;
  }

  @Override
  public int hashCode(Object element) {
    return element instanceof OutlineEntry entry ? entry.key().hashCode() : 0;
  }
}
