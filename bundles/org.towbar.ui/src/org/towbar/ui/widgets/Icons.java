package org.towbar.ui.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** SVG icons, 16 pixels square, drawn in tones that can be read in both themes. */
public final class Icons {
  private Icons() {}

  /** One of the workbench's own icons, such as {@code add}. Shared: do not dispose of it. */
  public static Image get(String name) {
    return get(Icons.class, name);
  }

  /** The file {@code icons/NAME.svg} in the bundle of a class. Shared: do not dispose of it. */
  public static Image get(Class<?> owner, String name) {
    return JFaceResources.getResources().create(descriptor(owner, name));
  }

  public static ImageDescriptor descriptor(Class<?> owner, String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
  }
}
