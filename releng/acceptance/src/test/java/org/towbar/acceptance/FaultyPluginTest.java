package org.towbar.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** However a plug-in fails, it is named, the user's file survives, and the rest still works. */
@EnabledOnOs(OS.LINUX)
class FaultyPluginTest {
  private static final String NAME = "com.example.faulty";
  private static final String THROW = "throw new IllegalStateException(\"out of order\");";

  @TempDir static Path scratch;
  private static Installed towbar;
  private static Path jar;

  @BeforeAll
  static void install() throws Exception {
    towbar = Installed.in(scratch);
    jar = towbar.pluginFolder().resolve("faulty.jar");
  }

  @AfterEach
  void towbarStillWorksAndForgetsIt() throws Exception {
    String sample = towbar.folder().resolve("sample.towbar").toString();
    towbar.run("solve", sample, "--out", "good.json").succeeds("qpptw");
    Files.delete(jar);
    assertFalse(towbar.run("plugins").succeeds().out().contains("faulty"));
  }

  @Test
  void aDamagedJar() throws Exception {
    Files.writeString(jar, "half a download");
    assertTrue(towbar.run("plugins").out().contains("damaged"));
    assertTrue(towbar.run("solve").succeeds().err().contains("faulty.jar"));
  }

  @Test
  void aSolverThatCannotBeCreated() throws Exception {
    dropInSolver("public Subject() { " + THROW + " }", "return null;");
    assertTrue(towbar.run("plugins").out().contains("out of order"));
    failsKeeping("plan.json", "out of order", "solve", "--method", "faulty");
  }

  @Test
  void aSolverThatThrows() throws Exception {
    dropInSolver("", THROW);
    failsKeeping("plan.json", "out of order", "solve", "--method", "faulty");
  }

  @Test
  void aSolverThatOverflowsItsStack() throws Exception {
    dropInSolver("", "return solve(problem, progress);");
    failsKeeping("plan.json", "StackOverflow", "solve", "--method", "faulty");
  }

  @Test
  void aSolverThatReturnsNothing() throws Exception {
    dropInSolver("", "return null;");
    failsKeeping("plan.json", "", "solve", "--method", "faulty");
  }

  @Test
  void aSolverThatIgnoresConflicts() throws Exception {
    dropInSolver(
        "", "return Solution.of(problem.tasks().stream().map(problem::unimpeded).toList());");
    failsKeeping("plan.json", "illegal", "solve", "--method", "faulty");
  }

  @Test
  void aSolverThatCannotSayItsName() throws Exception {
    dropIn(
        "org.towbar.solver.Solver",
        """
        public String id() { %1$s }
        public String label() { %1$s }
        public boolean compared() { %1$s }
        public Blocking blocking() { %1$s }
        public Solution solve(Problem problem, Progress progress) { %1$s }
        """
            .formatted(THROW));
    towbar.run("compare").succeeds("qpptw");
    towbar.run("solve", "--help").succeeds();
  }

  @Test
  void anImporterThatThrows() throws Exception {
    dropIn(
        "org.towbar.io.Importer",
        """
        public String label() { return "Faulty"; }
        public List<String> extensions() { return List.of(); }
        public boolean recognises(Input input) { return input.head().startsWith("mine"); }
        public Imported read(Input input, ImportOptions options, Progress progress) { %s }
        """
            .formatted(THROW));
    Files.writeString(towbar.home().resolve("mine.txt"), "mine");
    failsKeeping("airport.towbar", "out of order", "import", "mine.txt");
  }

  @Test
  void anExporterThatThrowsHalfWay() throws Exception {
    dropIn(
        "org.towbar.io.Exporter",
        """
        public String label() { return "Faulty"; }
        public String extension() { return "xyz"; }
        public void write(Plan plan, java.io.OutputStream out) throws java.io.IOException {
          out.write(new byte[100_000]);
          %s
        }
        """
            .formatted(THROW));
    failsKeeping("plan.xyz", "out of order", "solve");
  }

  private static void failsKeeping(String output, String cause, String... command)
      throws Exception {
    Path file = Files.writeString(towbar.home().resolve(output), "yesterday's work");
    String[] arguments = Arrays.copyOf(command, command.length + 1);
    arguments[command.length] = "--out=" + output;
    towbar.run(arguments).fails(NAME, cause);
    assertEquals("yesterday's work", Files.readString(file));
  }

  private static void dropInSolver(String constructor, String solve) throws Exception {
    dropIn(
        "org.towbar.solver.Solver",
        """
        %s
        public String id() { return "faulty"; }
        public String label() { return "Faulty"; }
        public Blocking blocking() { return Blocking.EDGES; }
        public Solution solve(Problem problem, Progress progress) { %s }
        """
            .formatted(constructor, solve));
  }

  private static void dropIn(String service, String members) throws Exception {
    String source =
        """
        package faulty;
        import java.util.List; import org.towbar.io.*; import org.towbar.model.*; import org.towbar.solver.*;
        public class Subject implements %s { %s }
        """
            .formatted(service, members);
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="faulty.Subject">
          <implementation class="faulty.Subject"/>
          <service><provide interface="%s"/></service>
        </scr:component>
        """
            .formatted(service);
    new TestJar(scratch, source, towbar.folder().resolve("plugins"))
        .with("component.xml", component)
        .write(
            jar,
            """
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: %s
            Import-Package: org.towbar.io,org.towbar.model,org.towbar.solver
            Service-Component: component.xml
            """
                .formatted(NAME));
  }
}
