import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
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

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(Path.of(arguments[0]), 10)) {
      files = paths.filter(path -> path.endsWith("lib/java.options")).toList();
    }
    Path lib = files.get(0).getParent();
    SortedSet<String> lines = marked(lib, "analysis");
    if (lines.isEmpty()) {
      throw new IllegalStateException("Nothing is marked @Hot, so every run would be slow.");
    }
    lines.addAll(marked(lib, "lp"));
    for (Path file : files) {
      Files.write(file, lines, StandardOpenOption.APPEND);
    }
  }

  private static SortedSet<String> marked(Path lib, String bundle)
      throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(lib, "*.jar")) {
      for (Path jar : all) {
        jars.add(jar.toUri().toURL());
      }
    }
    SortedSet<String> marked = new TreeSet<>();
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new));
        JarFile jarFile =
            new JarFile(lib.resolve("org.deaworkbench." + bundle + ".jar").toFile())) {
      for (JarEntry entry : Collections.list(jarFile.entries())) {
        if (entry.getName().endsWith(".class")) {
          String name = entry.getName().replace(".class", "");
          Class<?> type = loader.loadClass(name.replace('/', '.'));
          if (!marks(type.getNestHost()).isEmpty()) {
            marked.add(optimised(name + ".*"));
          }
          for (Method method : type.getDeclaredMethods()) {
            for (Annotation mark : marks(method)) {
              marked.add(optimised(name + "." + method.getName()));
              if (mark.annotationType().getMethod("alone").invoke(mark).equals(true)) {
                marked.add("-XX:CompileCommand=dontinline," + name + "." + method.getName());
              }
            }
          }
        }
      }
    }
    return marked;
  }

  private static String optimised(String methods) {
    return "-XX:CompileCommand=MaxNodeLimit," + methods + ",80000";
  }

  private static List<Annotation> marks(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .filter(mark -> mark.annotationType().getName().equals("org.deaworkbench.lp.Hot"))
        .toList();
  }
}
