package org.deaworkbench.solver.glpk.internal;

import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deaworkbench.solver.SolverException;

/** Binds {@link GlpkApi} and the binding's helper classes by reflection. */
final class GlpkLibrary {
  private final ClassLoader loader;
  private final Map<String, Method> methods = new ConcurrentHashMap<>();
  private final GlpkApi api;
  private final ThreadLocal<Boolean> silenced = ThreadLocal.withInitial(() -> false);

  GlpkLibrary(ClassLoader loader) {
    this.loader = loader;
    try {
      Map<Method, Method> bound = new ConcurrentHashMap<>();
      InvocationHandler handler =
          (proxy, method, arguments) ->
              invoke(bound.computeIfAbsent(method, this::bind), null, arguments);
      api =
          (GlpkApi)
              Proxy.newProxyInstance(
                  GlpkApi.class.getClassLoader(), new Class<?>[] {GlpkApi.class}, handler);
      requireNativeLibrary();
      api.version();
    } catch (LinkageError e) {
      throw new SolverException(
          "The native library of GLPK for Java does not load: " + e.getMessage(), e);
    }
  }

  GlpkApi api() {
    return api;
  }

  /** A public method of one of the binding's classes, which overload no names. */
  Method method(String className, String name) {
    return methods.computeIfAbsent(
        className + "." + name,
        key ->
            Arrays.stream(type(className).getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow(
                    () -> new SolverException("This version of GLPK for Java lacks " + key + ".")));
  }

  /** Creates a struct of settings, such as {@code glp_smcp}. Free it with {@link #delete}. */
  Object create(String struct) {
    try {
      return type(struct).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new SolverException("GLPK for Java can't create " + struct, e);
    }
  }

  void set(Object struct, String setter, Object value) {
    invoke(method(struct.getClass().getSimpleName(), setter), struct, value);
  }

  void delete(Object struct) {
    invoke(method(struct.getClass().getSimpleName(), "delete"), struct);
  }

  /** Keeps this thread's error texts off standard output, where they would spoil a report. */
  void silence() {
    api.termOut(GlpkApi.OFF);
    invoke(method("GLPK", "glp_term_hook"), null, null, null);
    if (!silenced.get()) {
      silenced.set(true);
      invoke(method("GlpkTerminal", "addListener"), null, silentListener());
    }
  }

  /** A listener to the terminal, which answers false for "do not print". */
  private Object silentListener() {
    String name = "GlpkTerminalListener";
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> name;
              default -> false;
            };
    return Proxy.newProxyInstance(loader, new Class<?>[] {type(name)}, handler);
  }

  static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      GlpkEnvironment.current().lose();
      throw new SolverException(String.valueOf(e.getCause().getMessage()), e);
    } catch (IllegalAccessException e) {
      throw new SolverException("GLPK for Java refuses " + method.getName(), e);
    }
  }

  // The binding prints its own advice when it can't load; finding out first keeps the output clean.
  private void requireNativeLibrary() {
    boolean windows = File.separatorChar == '\\';
    if (!windows
        && loader instanceof GlpkInstallation installation
        && installation.findLibrary("glpk_java") == null) {
      throw new SolverException(
          "GLPK for Java lacks its native library, " + System.mapLibraryName("glpk_java") + ".");
    }
  }

  private Method bind(Method declared) {
    StringBuilder name = new StringBuilder("glp_");
    for (char letter : declared.getName().toCharArray()) {
      name.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return method("GLPK", name.toString());
  }

  private Class<?> type(String name) {
    try {
      return Class.forName("org.gnu.glpk." + name, true, loader);
    } catch (ClassNotFoundException e) {
      throw new SolverException("The jar of GLPK for Java lacks the class " + name + ".", e);
    }
  }
}
