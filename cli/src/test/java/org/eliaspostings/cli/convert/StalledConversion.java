package org.eliaspostings.cli.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.eliaspostings.cli.io.Terminal;

/** A process that converts until its second segment, says so, and waits to be killed. */
final class StalledConversion {
  private StalledConversion() {}

  public static void main(String[] args) throws IOException {
    new Converter(
            new Request(Target.ELIAS),
            Terminal.system(),
            directory ->
                new FilterDirectory(directory) {
                  @Override
                  public IndexOutput createOutput(String name, IOContext context)
                      throws IOException {
                    if (name.equals("_1.si")) {
                      System.out.println("stalled");
                      while (true) {
                        LockSupport.park();
                      }
                    }
                    return in.createOutput(name, context);
                  }
                })
        .convert(Path.of(args[0]), Path.of(args[1]));
  }
}
