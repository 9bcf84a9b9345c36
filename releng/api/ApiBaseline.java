import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code ApiBaseline check|keeps|record PLUGINS_FOLDER BASELINE}: describes, a line for each type
 * and member, what Towbar's bundles export to everyone, and holds that against the recorded lines.
 * {@code keeps} allows additions, and so suits the lines of an earlier release.
 */
public final class ApiBaseline {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern VERSION = Pattern.compile(";\\s*version=\"?([\\d.]+)");
  private static final Pattern OUR_PACKAGE = Pattern.compile("(org\\.towbar[a-z0-9.]*)\\.[A-Z]");
  private static final String NEW =
      "New; raise the package's minor version and run releng/record-api: ";
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int PROMISED =
      VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private final Map<String, String> packageVersions = new TreeMap<>();
  private final SortedSet<String> lines = new TreeSet<>();

  private ApiBaseline(Path plugins) throws IOException, ReflectiveOperationException {
    List<Path> jars;
    try (Stream<Path> files = Files.list(plugins)) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new))) {
      for (Path jar : jars) {
        if (jar.getFileName().toString().startsWith("org.towbar.")) {
          describeBundle(jar, loader);
        }
      }
    }
    packageVersions.forEach((name, version) -> lines.add(name + " version " + version));
  }

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    var api = new ApiBaseline(Path.of(arguments[1]));
    Path baseline = Path.of(arguments[2]);
    List<String> faults = api.flaws();
    if (arguments[0].equals("record")) {
      Files.writeString(baseline, String.join("\n", api.lines) + "\n");
    } else {
      faults.addAll(api.differencesFrom(new TreeSet<>(Files.readAllLines(baseline))));
    }
    if (arguments[0].equals("keeps")) {
      faults.removeIf(fault -> fault.startsWith(NEW));
    }
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  /** What makes an API unusable, whatever the baseline says. */
  private List<String> flaws() {
    List<String> flaws = new ArrayList<>();
    for (String line : lines) {
      if (line.endsWith(" version none")) {
        flaws.add("API package without a version (or meant to have x-friends?): " + owner(line));
      }
      if (OUR_PACKAGE
          .matcher(line)
          .results()
          .anyMatch(m -> !packageVersions.containsKey(m.group(1)))) {
        flaws.add("API names a type that is not API: " + line);
      }
    }
    return flaws;
  }

  private List<String> differencesFrom(SortedSet<String> recorded) {
    Set<String> recordedTypes =
        recorded.stream().map(ApiBaseline::owner).collect(Collectors.toSet());
    List<String> differences = new ArrayList<>();
    for (String line : recorded) {
      boolean newVersion = packageVersions.containsKey(owner(line));
      if (!lines.contains(line) && !newVersion) {
        differences.add("BREAKS PLUG-INS, removed or changed: " + line);
      }
    }
    for (String line : lines) {
      if (recorded.contains(line)) {
        continue;
      }
      if (line.contains(" method public abstract ") && recordedTypes.contains(owner(line))) {
        differences.add("BREAKS PLUG-INS, which do not implement: " + line);
      } else {
        differences.add(NEW + line);
      }
    }
    return differences;
  }

  private static String owner(String line) {
    return line.split(" ", 2)[0];
  }

  private void describeBundle(Path file, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    try (var jar = new JarFile(file.toFile())) {
      String exports = jar.getManifest().getMainAttributes().getValue("Export-Package");
      for (Matcher clauses = CLAUSE.matcher(exports == null ? "" : exports); clauses.find(); ) {
        String clause = clauses.group();
        if (!clause.contains("x-friends") && !clause.contains("x-internal")) {
          Matcher version = VERSION.matcher(clause);
          packageVersions.put(
              clause.split(";")[0].strip(), version.find() ? version.group(1) : "none");
        }
      }
      for (String entry :
          jar.stream().map(JarEntry::getName).filter(n -> n.endsWith(".class")).toList()) {
        String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
        if (packageVersions.containsKey(name.substring(0, name.lastIndexOf('.')))) {
          describeType(Class.forName(name, false, loader));
        }
      }
    }
  }

  private void describeType(Class<?> type) {
    for (Class<?> scope = type; scope != null; scope = scope.getEnclosingClass()) {
      if ((scope.getModifiers() & VISIBLE) == 0) {
        return;
      }
    }
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    add(
        type,
        "is " + (type.isSealed() ? "sealed " : "") + kind,
        type.getModifiers(),
        Arrays.toString(type.getTypeParameters()).replace("[]", ""));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> lines.add(type.getName() + " extends " + parent.getTypeName()));
    for (Field field : type.getDeclaredFields()) {
      add(
          type,
          "field",
          field.getModifiers(),
          field.getGenericType().getTypeName() + " " + field.getName());
    }
    for (Executable constructor : type.getDeclaredConstructors()) {
      add(type, "constructor", constructor.getModifiers(), signature(constructor));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.isSynthetic()
          && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
        add(
            type,
            "method",
            method.getModifiers(),
            method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + signature(method));
      }
    }
  }

  private void add(Class<?> owner, String kind, int modifiers, String rest) {
    if ((modifiers & VISIBLE) != 0) {
      lines.add(
          String.join(" ", owner.getName(), kind, Modifier.toString(modifiers & PROMISED), rest)
              .strip());
    }
  }

  private static String signature(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
