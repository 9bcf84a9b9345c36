package org.towbar.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class ServicesTest {
  record Greeter(String name) {}

  @Test
  void ordersByRankingThenName() {
    var registered = List.of(register("b", 0), register("c", 5), register("a", 0));
    assertEquals(
        List.of("c", "a", "b"), Services.all(Greeter.class).stream().map(Greeter::name).toList());
    registered.forEach(ServiceRegistration::unregister);
  }

  @Test
  void namesTheProvidingBundle() {
    assertEquals("org.towbar.plugins", Services.providerOf(new Greeter("a")));
  }

  private static ServiceRegistration<Greeter> register(String name, int ranking) {
    Map<String, Object> properties =
        Map.of("component.name", name, Constants.SERVICE_RANKING, ranking);
    return Dropins.context()
        .registerService(Greeter.class, new Greeter(name), FrameworkUtil.asDictionary(properties));
  }
}
