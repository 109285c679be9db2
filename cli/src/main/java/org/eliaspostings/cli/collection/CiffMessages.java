package org.eliaspostings.cli.collection;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.lucene.util.BytesRef;

/**
 * Walks length-prefixed protobuf messages field by field, so that no message is held in memory.
 * Throws {@link EOFException} where the input ends early, and {@link
 * InvalidProtocolBufferException} for any other fault.
 */
final class CiffMessages {
  /** Just under Lucene's limit for a term, which leaves room for our sort keys. */
  static final int MAX_STRING_BYTES = 32_000;

  private final EndAwareStream stream;
  private final CodedInputStream in;
  private int tag;

  CiffMessages(InputStream bytes) {
    stream = new EndAwareStream(bytes);
    in = CodedInputStream.newInstance(stream, 1 << 16);
  }

  boolean atEnd() throws IOException {
    in.resetSizeCounter();
    return in.isAtEnd();
  }

  /** Whether a read has run into the end of the input. */
  boolean ranOut() {
    return stream.ended;
  }

  /** Reads the next top-level message, calling back with each field's number. */
  void readMessage(int maxBytes, FieldReader fields) throws IOException {
    long length = in.readRawVarint64();
    // protobuf counts bytes in an int, and a file may be far longer.
    in.resetSizeCounter();
    readFields(requireAtMost(length, maxBytes, "a message"), fields);
  }

  /** Reads the current field as a nested message. */
  void readNested(FieldReader fields) throws IOException {
    requireWireType(WireFormat.WIRETYPE_LENGTH_DELIMITED);
    long length = in.readRawVarint64();
    if (length < 0 || length > in.getBytesUntilLimit()) {
      throw new InvalidProtocolBufferException("a field runs past the end of its message");
    }
    readFields((int) length, fields);
  }

  private void readFields(int length, FieldReader fields) throws IOException {
    int outerLimit = in.pushLimit(length);
    while (in.getBytesUntilLimit() > 0) {
      tag = in.readTag();
      if (tag == 0) {
        throw new EOFException();
      }
      fields.read(WireFormat.getTagFieldNumber(tag));
    }
    in.popLimit(outerLimit);
  }

  /** Reads the current field as a number that CIFF allows: not negative, and at most max. */
  long readNumber(String name, long max) throws IOException {
    requireWireType(WireFormat.WIRETYPE_VARINT);
    long value = in.readInt64();
    if (value < 0 || value > max) {
      String cause = value < 0 ? ", which is negative" : ", over the limit of " + max;
      throw new InvalidProtocolBufferException(name + " is " + value + cause);
    }
    return value;
  }

  int readInt(String name) throws IOException {
    return (int) readNumber(name, Integer.MAX_VALUE);
  }

  /** Reads the current field as a figure that only informs, and so is never refused; else 0. */
  double readStatistic() throws IOException {
    return switch (WireFormat.getTagWireType(tag)) {
      case WireFormat.WIRETYPE_VARINT -> (double) in.readInt64();
      case WireFormat.WIRETYPE_FIXED64 -> in.readDouble();
      default -> {
        skipField();
        yield 0;
      }
    };
  }

  BytesRef readString(String name) throws IOException {
    requireWireType(WireFormat.WIRETYPE_LENGTH_DELIMITED);
    return new BytesRef(
        in.readRawBytes(requireAtMost(in.readRawVarint64(), MAX_STRING_BYTES, name)));
  }

  void skipField() throws IOException {
    if (WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_START_GROUP || !in.skipField(tag)) {
      throw wrongWireType();
    }
  }

  private void requireWireType(int expected) throws IOException {
    if (WireFormat.getTagWireType(tag) != expected) {
      throw wrongWireType();
    }
  }

  private IOException wrongWireType() {
    return new InvalidProtocolBufferException(
        "field " + WireFormat.getTagFieldNumber(tag) + " has the wrong protobuf wire type");
  }

  private static int requireAtMost(long length, int max, String name) throws IOException {
    if (length < 0 || length > max) {
      throw new InvalidProtocolBufferException(
          name + " of " + Long.toUnsignedString(length) + " bytes is over the limit of " + max);
    }
    return (int) length;
  }

  interface FieldReader {
    /** Reads or skips the field. */
    void read(int number) throws IOException;
  }

  /** Notes the end of the input. It skips by reading, since a file lets one seek past its end. */
  private static final class EndAwareStream extends InputStream {
    private final InputStream in;
    private boolean ended;

    EndAwareStream(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return note(in.read());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return note(in.read(buffer, offset, length));
    }

    private int note(int result) {
      ended |= result < 0;
      return result;
    }
  }
}
