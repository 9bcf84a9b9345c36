package org.towbar.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropinsTest {
  private static final String COMPONENT = "Service-Component: component.xml";

  @TempDir Path folder;

  @AfterEach
  void unload() {
    Dropins.load(List.of());
  }

  @Test
  void aJarMayUseALibraryThatSortsAfterIt() throws IOException {
    bundle("a", "1.0.0", "Import-Package: z.api", "");
    bundle("z", "1.0.0", "Export-Package: z.api", "");
    assertEquals(
        List.of(Optional.empty(), Optional.empty()), load().stream().map(Plugin::problem).toList());
  }

  @Test
  void aRemovedJarIsGoneAtTheNextStart() throws IOException {
    Path jar = bundle("a", "1.0.0", "Bundle-Name: A", "");
    assertEquals(1, load().size());
    Files.delete(jar);
    assertEquals(List.of(), load());
    assertNull(Dropins.context().getBundle("dropin:" + jar));
  }

  @Test
  void aDamagedJarDoesNotStopTheOthers() throws IOException {
    Files.writeString(folder.resolve("a.jar"), "half a download");
    bundle("b", "1.0.0", "Bundle-Name: B", "");
    assertFails("a.jar", "damaged");
    assertEquals(Optional.empty(), load().get(1).problem());
  }

  @Test
  void aPlainJarIsExplained() throws IOException {
    jar("a.jar", "Manifest-Version: 1.0\n", "");
    assertFails("a.jar", "no Bundle-SymbolicName");
  }

  @Test
  void aMissingRequirementIsNamed() throws IOException {
    bundle("a", "1.0.0", "Import-Package: com.example.absent", "");
    assertFails("a", "not installed (Import-Package: com.example.absent)");
  }

  @Test
  void aBrokenActivatorIsNamed() throws IOException {
    bundle("a", "1.0.0", "Bundle-Activator: com.example.Absent", "");
    assertFails("a", "com.example.Absent");
  }

  @Test
  void theNewerOfTwoVersionsWins() throws IOException {
    bundle("a", "1.10.0", "Bundle-Name: A", "");
    bundle("a", "1.9.0", "Bundle-Name: A", "");
    assertEquals(
        List.of(
            Optional.empty(), Optional.of("version 1.10.0 is installed too; delete a_1.9.0.jar")),
        load().stream().map(Plugin::problem).toList());
  }

  @Test
  void aSecondCopyIsRefused() throws IOException {
    Files.copy(bundle("a", "1.0.0", "Bundle-Name: A", ""), folder.resolve("copy.jar"));
    assertEquals(
        Optional.of("the same version of it is already installed"), load().get(1).problem());
  }

  @Test
  void anUnreadableComponentIsReported() throws IOException {
    bundle("a", "1.0.0", COMPONENT, "<component");
    assertFails("a", "Service-Component");
  }

  @Test
  void aComponentWithoutItsClassIsReported() throws IOException {
    bundle("a", "1.0.0", COMPONENT, component("com.example.Absent", ""));
    assertFails("a", "com.example.Absent");
  }

  @Test
  void aComponentThatWaitsForAServiceIsReported() throws IOException {
    bundle(
        "a",
        "1.0.0",
        COMPONENT,
        component(
            "java.lang.Thread", "<reference name='weather' interface='com.example.Weather'/>"));
    assertFails("a", "nothing provides: weather");
  }

  private void assertFails(String name, String cause) {
    Plugin plugin = load().get(0);
    assertEquals(name, plugin.name());
    assertTrue(plugin.problem().orElse("").contains(cause), plugin.toString());
  }

  private List<Plugin> load() {
    List<Dropin> dropins = Dropins.load(List.of(folder));
    dropins.forEach(Dropin::probe);
    return dropins.stream().map(Dropin::describe).toList();
  }

  private static String component(String implementation, String more) {
    return """
        <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.4.0' name='example'>
          <implementation class='%s'/>
          <service><provide interface='java.lang.Runnable'/></service>%s
        </scr:component>
        """
        .formatted(implementation, more);
  }

  private Path bundle(String name, String version, String header, String component)
      throws IOException {
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: %s
        Bundle-Version: %s
        %s
        """
            .formatted(name, version, header);
    return jar(name + "_" + version + ".jar", manifest, component);
  }

  private Path jar(String fileName, String manifest, String component) throws IOException {
    Path file = folder.resolve(fileName);
    try (var jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(manifest.getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry("component.xml"));
      jar.write(component.getBytes(UTF_8));
    }
    return file;
  }
}
