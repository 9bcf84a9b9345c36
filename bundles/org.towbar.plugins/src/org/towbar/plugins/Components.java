package org.towbar.plugins;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services what became of a bundle's components, which otherwise fail unseen. */
final class Components {
  /** The ids of components that were asked for and did not come. */
  private static final Set<Object> REFUSED = ConcurrentHashMap.newKeySet();

  private Components() {}

  static <T> Optional<T> service(ServiceReference<T> reference) {
    T service = Dropins.context().getService(reference);
    Object id = reference.getProperty("component.id");
    if (service == null && id != null) {
      REFUSED.add(id);
    }
    return Optional.ofNullable(service);
  }

  /** Creates the bundle's services, but for views: they would load SWT on the command line. */
  static void create(Bundle bundle) {
    for (ServiceReference<?> reference : Services.of(bundle)) {
      if (Services.typesOf(reference).noneMatch(type -> type.startsWith("org.towbar.ui."))) {
        service(reference);
      }
    }
  }

  /** The first of the bundle's components that is known to have failed, and why. */
  static Optional<String> problem(Bundle bundle) {
    if (bundle.getHeaders().get("Service-Component") == null) {
      return Optional.empty();
    }
    BundleContext context = Dropins.context();
    ServiceComponentRuntime runtime =
        context.getService(context.getServiceReference(ServiceComponentRuntime.class));
    Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
    if (components.isEmpty()) {
      return Optional.of("the files named by its Service-Component header are missing or invalid");
    }
    return components.stream()
        .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
        .flatMap(configuration -> problem(bundle, configuration).stream())
        .findFirst();
  }

  private static Optional<String> problem(Bundle bundle, ComponentConfigurationDTO component) {
    String name = component.description.name;
    if (component.failure != null) {
      return Optional.of(name + " could not be created: " + LoadFailures.rootOf(component.failure));
    }
    if (component.unsatisfiedReferences.length > 0) {
      return Optional.of(
          name
              + " needs a service that nothing provides: "
              + component.unsatisfiedReferences[0].name);
    }
    if (!REFUSED.contains(component.id)) {
      return Optional.empty();
    }
    // No failure is recorded for a class that cannot be loaded, so load it again to see why.
    try {
      bundle.loadClass(component.description.implementationClass);
      return Optional.of(name + " could not be created");
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of(name + " could not be loaded: " + LoadFailures.explain(e));
    }
  }
}
