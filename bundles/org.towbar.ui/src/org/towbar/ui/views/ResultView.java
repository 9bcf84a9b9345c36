package org.towbar.ui.views;

import org.eclipse.swt.widgets.Composite;

/**
 * A view of the current plan. Register one as a Declarative Service and it gets a tab among the
 * results. If it throws, its tab says so and names the plug-in, and the rest carries on.
 */
public interface ResultView {
  /** The text on its tab. */
  String title();

  /**
   * Fills a composite, which has a {@code FillLayout} to begin with. Called on the UI thread when
   * the tab is first shown.
   */
  void create(Composite parent, ViewSite site);

  /** The icon on its tab, as {@code platform:/plugin/BUNDLE/PATH}. */
  default String iconUri() {
    return "platform:/plugin/org.towbar.ui/icons/plugin.svg";
  }
}
