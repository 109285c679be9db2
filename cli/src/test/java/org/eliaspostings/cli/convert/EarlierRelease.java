package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eliaspostings.Coding;
import org.eliaspostings.lucene.EliasCodecs;

/** Runs {@link Application} on the lucene-core of another release, with no other jar of Lucene. */
final class EarlierRelease implements AutoCloseable {
  private final URLClassLoader loader;

  private EarlierRelease(String version, List<Class<?>> beside) throws IOException {
    List<URL> path = new ArrayList<>();
    path.add(Path.of("target/releases/lucene-core-" + version + ".jar").toUri().toURL());
    beside.forEach(type -> path.add(type.getProtectionDomain().getCodeSource().getLocation()));
    loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  static EarlierRelease alone(String version) throws IOException {
    return new EarlierRelease(version, List.of(Application.class));
  }

  static EarlierRelease withOurJars(String version) throws IOException {
    return new EarlierRelease(
        version,
        List.of(
            Application.class,
            EliasCodecs.class,
            Coding.class,
            it.unimi.dsi.fastutil.ints.IntList.class));
  }

  /** Calls a method of the application. */
  Object call(String method, Path index) throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Class<?> application = loader.loadClass(Application.class.getName());
      return application.getMethod(method, Path.class).invoke(null, index);
    } catch (InvocationTargetException e) {
      throw new AssertionError(e.getCause());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
