package org.towbar.ui.testing;

import org.osgi.framework.BundleContext;

/** What to do in a {@link SecondProduct}. It needs a public constructor without parameters. */
public interface Script {
  /** Runs before the window is made, to register services as a plug-in would. */
  default void prepare(BundleContext context) {}

  /** Runs off the UI thread, once the window is there. */
  void run(Workbench workbench) throws Exception;
}
