package org.eliaspostings.lucene.support;

import java.io.IOException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** Makes the files of Elias104's pages seem to start far into a huge file, at no cost. */
public final class ShiftedDirectory extends FilterDirectory {
  private final long shift;
  private long furthestSeek;

  public ShiftedDirectory(Directory in, long shift) {
    super(in);
    this.shift = shift;
  }

  /** Returns the highest offset that a clone, and so an enum, has asked for. */
  public long furthestSeek() {
    return furthestSeek;
  }

  private static boolean isShifted(String name) {
    return WatchedDirectory.PAGE_FILES.stream().anyMatch(name::endsWith);
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    IndexOutput output = super.createOutput(name, context);
    if (!isShifted(name)) {
      return output;
    }
    return new FilterIndexOutput(name, name, output) {
      @Override
      public long getFilePointer() {
        return shift + out.getFilePointer();
      }
    };
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput input = super.openInput(name, context);
    return isShifted(name) ? new Shifted(input, false) : input;
  }

  private final class Shifted extends FilterIndexInput {
    private final boolean isClone;

    Shifted(IndexInput in, boolean isClone) {
      super(in.toString(), in);
      this.isClone = isClone;
    }

    @Override
    public long getFilePointer() {
      return shift + in.getFilePointer();
    }

    @Override
    public long length() {
      return shift + in.length();
    }

    @Override
    public void seek(long pointer) throws IOException {
      if (isClone) {
        furthestSeek = Math.max(furthestSeek, pointer);
      }
      in.seek(pointer - shift);
    }

    @Override
    public IndexInput clone() {
      return new Shifted(in.clone(), true);
    }
  }
}
