package org.towbar.plugins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds solvers, importers, exporters, checks and views, whoever provides them. */
public final class Services {
  private static final Comparator<ServiceReference<?>> ORDER =
      Comparator.<ServiceReference<?>, Boolean>comparing(r -> Dropin.is(r.getBundle()))
          .thenComparingLong(
              r ->
                  r.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank
                      ? -(long) rank
                      : 0)
          .thenComparing(r -> String.valueOf(r.getProperty("component.name")));

  private Services() {}

  /**
   * Every working service of a type: Towbar's own first, then by falling {@code service.ranking},
   * then by component name. One that cannot be created is left out, and {@link Plugins} says why.
   */
  public static <T> List<T> all(Class<T> type) {
    Plugins.load();
    BundleContext context = Dropins.context();
    List<ServiceReference<T>> references;
    try {
      references = new ArrayList<>(context.getServiceReferences(type, null));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("There is no filter to be invalid", e);
    }
    references.sort(ORDER);
    List<T> services = new ArrayList<>();
    for (ServiceReference<T> reference : references) {
      Components.service(reference).ifPresent(services::add);
    }
    return List.copyOf(services);
  }

  /** The name of the bundle that a service came from, for messages. */
  public static String providerOf(Object service) {
    Bundle bundle = FrameworkUtil.getBundle(service.getClass());
    return bundle == null ? service.getClass().getName() : bundle.getSymbolicName();
  }

  /** The simple names of the Towbar service types that a bundle provides. */
  static List<String> typesOf(Bundle bundle) {
    return of(bundle).stream()
        .flatMap(Services::typesOf)
        .filter(type -> type.startsWith("org.towbar."))
        .map(type -> type.substring(type.lastIndexOf('.') + 1))
        .distinct()
        .sorted()
        .toList();
  }

  static Stream<String> typesOf(ServiceReference<?> reference) {
    return Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS));
  }

  static List<ServiceReference<?>> of(Bundle bundle) {
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    return references == null ? List.of() : List.of(references);
  }
}
