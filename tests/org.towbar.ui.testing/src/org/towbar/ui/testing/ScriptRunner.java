package org.towbar.ui.testing;

import org.eclipse.swt.widgets.Display;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Runs the script of a {@link SecondProduct}, inside that product, and prints how it went. */
public final class ScriptRunner implements BundleActivator {
  static final String BUNDLE = "towbar.script.bundle";
  static final String CLASS = "towbar.script.class";
  static final String PASSED = "The script passed";
  static final String ENDED = "The product ended";
  static final String FAILED = "The script failed";

  @Override
  public void start(BundleContext context) throws ReflectiveOperationException {
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getSymbolicName().equals(context.getProperty(BUNDLE))) {
        Script script =
            (Script) bundle.loadClass(context.getProperty(CLASS)).getConstructor().newInstance();
        script.prepare(context);
        new Thread(() -> run(script), "Script").start();
      }
    }
  }

  private static void run(Script script) {
    try {
      Workbench workbench = new Workbench();
      workbench.attach();
      Ui.act(() -> Display.getCurrent().disposeExec(() -> System.out.println(ENDED)));
      script.run(workbench);
      System.out.println(PASSED);
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
      System.out.println(FAILED);
    }
  }

  @Override
  public void stop(BundleContext context) {}
}
