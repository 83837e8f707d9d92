package org.orsastudio.birt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.UserDesign;

/** The way into BIRT, which is loaded for the first document and then stays. It takes one document at a time. */
public final class BirtRuntime implements Typesetter {

  public static final BirtRuntime INSTANCE = new BirtRuntime();

  private interface Job {

    Map<Format, byte[]> run(Typesetter typesetter) throws IOException;
  }

  private @Nullable Typesetter isolated;

  private BirtRuntime() {
  }

  @Override
  public Map<Format, byte[]> typeset(Document document, Set<Format> formats) throws IOException {
    return inIsolation(typesetter -> typesetter.typeset(document, formats));
  }

  @Override
  public Map<Format, byte[]> typeset(UserDesign design, Set<Format> formats) throws IOException {
    return inIsolation(typesetter -> typesetter.typeset(design, formats));
  }

  private synchronized Map<Format, byte[]> inIsolation(Job job) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader callersLoader = thread.getContextClassLoader();
    try {
      if (isolated == null) {
        isolated = load();
      }
      thread.setContextClassLoader(isolated.getClass().getClassLoader());
      return job.run(isolated);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError | InternalError e) {
      // Java reports a machine without its font libraries by either kind of error
      throw new IOException("the report could not be rendered: " + e, e);
    } finally {
      thread.setContextClassLoader(callersLoader);
    }
  }

  private static Typesetter load() throws IOException, ReflectiveOperationException {
    Path folder = BundleFolder.locate();
    return IsolatingLoader.over(folder).loadClass(IsolatingLoader.ISOLATED_PACKAGE + "BirtTypesetter")
        .asSubclass(Typesetter.class).getConstructor(Path.class).newInstance(folder.resolve("fonts"));
  }
}
