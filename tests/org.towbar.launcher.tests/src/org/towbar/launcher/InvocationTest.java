package org.towbar.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InvocationTest {
  @Test
  void noInputOpensTheWindowOnTheSample() {
    assertEquals(new Invocation(true, Optional.empty()), request());
    assertEquals(new Invocation(true, Optional.empty()), request("workbench"));
  }

  @Test
  void aFileOpensInTheWindow() {
    assertEquals(opening("my airport.towbar"), request("my airport.towbar"));
    assertEquals(opening("layouts/north"), request("layouts/north"));
    assertEquals(opening("north"), request("workbench", "north"));
  }

  @Test
  void everythingElseIsForTheCommandLine() {
    assertFalse(request("compare").workbench());
    assertFalse(request("--version").workbench());
    assertFalse(request("solve", "a.towbar").workbench());
    assertFalse(request("workbench", "--help").workbench());
    assertFalse(request("workbench", "a.towbar", "b.towbar").workbench());
  }

  private static Invocation request(String... arguments) {
    return Invocation.of(List.of(arguments));
  }

  private static Invocation opening(String file) {
    return new Invocation(true, Optional.of(new File(file)));
  }
}
