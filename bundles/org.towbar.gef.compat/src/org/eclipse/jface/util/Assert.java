package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** GEF 3.2 links against these four methods, which now live in the Equinox runtime. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(@Nullable Object value) {
    org.eclipse.core.runtime.Assert.isNotNull(value);
  }

  public static void isNotNull(@Nullable Object value, String message) {
    org.eclipse.core.runtime.Assert.isNotNull(value, message);
  }

  public static boolean isTrue(boolean holds) {
    return org.eclipse.core.runtime.Assert.isTrue(holds);
  }

  public static boolean isTrue(boolean holds, String message) {
    return org.eclipse.core.runtime.Assert.isTrue(holds, message);
  }
}
