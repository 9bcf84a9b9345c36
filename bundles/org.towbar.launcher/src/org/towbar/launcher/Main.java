package org.towbar.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JOptionPane;
import org.eclipse.osgi.launch.Equinox;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * What the scripts and the native launchers run. They may pass three folders as system properties:
 * {@code towbar.install}, {@code towbar.home} for the user's state, and {@code towbar.cache}, which
 * belongs to this one build in this one place.
 */
public final class Main {
  private static final int BAD_USAGE = 2;
  private static final long STOP_TIMEOUT_MS = 5_000;

  private Main() {}

  public static void main(String[] arguments) {
    int status;
    try {
      status = run(arguments);
    } catch (Exception e) {
      status = refuse(e + log(e));
    }
    System.exit(status);
  }

  private static int run(String[] arguments) throws Exception {
    if (System.getProperty("towbar.cache") == null) {
      URL jar = Main.class.getProtectionDomain().getCodeSource().getLocation();
      // Unlike a Path, a File accepts the URL of a network share.
      DefaultFolders.fillIn(
          System.getProperties(),
          System.getenv(),
          new File(jar.toURI().getSchemeSpecificPart()).toPath());
    }
    if (folder("towbar.home").toString().contains("#")) {
      return refuse(
          "Equinox cannot keep its state in a path with a # in it. Set TOWBAR_HOME to another folder.");
    }
    Invocation request = Invocation.of(List.of(arguments));
    if (!request.workbench()) {
      return launch("command", commandLine(), arguments);
    }
    if (request.input().isPresent()) {
      File input = request.input().get();
      if (!input.isFile()) {
        return refuse(input + (input.exists() ? ": not a file" : ": no such file"));
      }
      System.setProperty("towbar.open", input.getAbsolutePath());
    }
    if (lacksDisplay()) {
      return refuse(
          "the workbench needs a display, and DISPLAY is not set. `towbar --help` lists the commands that need none.");
    }
    // Java declares on Windows that it scales itself for each monitor, which SWT does only if
    // asked.
    if (System.getProperty("os.name").startsWith("Windows")) {
      System.getProperties().putIfAbsent("swt.autoScale.updateOnRuntime", "true");
    }
    try (LockedFolder workspace = LockedFolder.claim(folder("towbar.home").resolve("workspace"))) {
      return launch("workbench", workbench(workspace.folder()), new String[0]);
    }
  }

  private static Map<String, String> commandLine() {
    return Map.of(
        "eclipse.application",
        "org.towbar.cli.application",
        "osgi.instance.area",
        "@none",
        Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
        Integer.toString(Installation.ENGINE_LEVEL));
  }

  private static Map<String, String> workbench(Path workspace) {
    return Map.of(
        "eclipse.product",
        "org.towbar.ui.product",
        "osgi.instance.area",
        area(workspace),
        Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
        Integer.toString(Installation.WORKBENCH_LEVEL));
  }

  private static int launch(String kind, Map<String, String> application, String[] arguments)
      throws Exception {
    var installation = new Installation(folder("towbar.install"));
    try (LockedFolder storage = LockedFolder.claim(folder("towbar.cache").resolve(kind))) {
      // Written only after an orderly stop, which is when Equinox saves what was installed.
      Path complete = storage.folder().resolve("complete");
      boolean fresh = !Files.exists(complete);
      Map<String, String> settings = new HashMap<>(application);
      settings.put("osgi.install.area", area(storage.folder()));
      settings.put("osgi.configuration.area", area(storage.folder()));
      settings.put("osgi.clean", Boolean.toString(fresh));
      settings.put("ds.cache.metadata", "true");
      settings.put("osgi.locking", "none");
      settings.put("osgi.framework.useSystemProperties", "true");
      settings.put("osgi.compatibility.bootdelegation", "true");

      var framework = new Equinox(settings);
      framework.init();
      if (fresh) {
        installation.installInto(framework.getBundleContext());
      }
      // The extension registry sees only resolved bundles, and nothing starts those without
      // services. Not only when fresh: Equinox unresolves them all if its own jar or Java changes.
      framework.adapt(FrameworkWiring.class).resolveBundles(null);
      framework.start();
      var mainThread = new MainThread();
      framework.getBundleContext().registerService(ApplicationLauncher.class, mainThread, null);
      int status = mainThread.run(arguments);
      framework.stop();
      if (framework.waitForStop(STOP_TIMEOUT_MS).getType() == FrameworkEvent.STOPPED && fresh) {
        Files.createFile(complete);
      }
      return status;
    }
  }

  private static boolean lacksDisplay() {
    return System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** Keeps the stack trace for a bug report, and says where. */
  private static String log(Exception failure) {
    Path file =
        Path.of(
            System.getProperty("towbar.cache", System.getProperty("java.io.tmpdir")),
            "failure.log");
    try (var writer = new PrintWriter(Files.newBufferedWriter(file))) {
      failure.printStackTrace(writer);
      return "\nThe details are in " + file;
    } catch (IOException e) {
      return "\nThe details could not be written to " + file;
    }
  }

  private static int refuse(String reason) {
    System.err.println("towbar: " + reason);
    if (Boolean.getBoolean("towbar.noConsole")) {
      JOptionPane.showMessageDialog(null, reason, "Towbar", JOptionPane.ERROR_MESSAGE);
    }
    return BAD_USAGE;
  }

  /** Equinox takes its areas as URLs without escapes, and would cut one short at a #. */
  private static String area(Path folder) {
    return "file:" + folder + File.separator;
  }

  private static Path folder(String property) {
    return Path.of(System.getProperty(property)).toAbsolutePath().normalize();
  }
}
