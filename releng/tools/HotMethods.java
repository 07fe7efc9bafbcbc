import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Adds a line to each product's {@code lib/java.options} for every class and method of the
 * mathematics that is marked {@code @Hot}. Argument: the folder of the products.
 */
final class HotMethods {
  private HotMethods() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(Path.of(arguments[0]), 10)) {
      files = paths.filter(path -> path.endsWith("lib/java.options")).toList();
    }
    List<String> lines =
        marked(files.get(0).getParent()).stream()
            .map(method -> "-XX:CompileCommand=MaxNodeLimit," + method + ",80000")
            .toList();
    if (lines.isEmpty()) {
      throw new IllegalStateException("Nothing is marked @Hot, so every run would be slow.");
    }
    for (Path file : files) {
      Files.write(file, lines, StandardOpenOption.APPEND);
    }
  }

  private static SortedSet<String> marked(Path lib) throws IOException, ClassNotFoundException {
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(lib, "*.jar")) {
      for (Path jar : all) {
        jars.add(jar.toUri().toURL());
      }
    }
    SortedSet<String> marked = new TreeSet<>();
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new));
        JarFile analysis = new JarFile(lib.resolve("org.deaworkbench.analysis.jar").toFile())) {
      for (JarEntry entry : Collections.list(analysis.entries())) {
        if (entry.getName().endsWith(".class")) {
          String name = entry.getName().replace(".class", "");
          Class<?> type = loader.loadClass(name.replace('/', '.'));
          if (isHot(type.getNestHost())) {
            marked.add(name + ".*");
          }
          Arrays.stream(type.getDeclaredMethods())
              .filter(HotMethods::isHot)
              .forEach(method -> marked.add(name + "." + method.getName()));
        }
      }
    }
    return marked;
  }

  private static boolean isHot(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("org.deaworkbench.lp.Hot"));
  }
}
