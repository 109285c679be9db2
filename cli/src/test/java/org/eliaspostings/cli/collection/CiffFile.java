package org.eliaspostings.cli.collection;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnknownFieldSet.Field;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Builds CIFF as protobuf writes it, with zero fields left out. */
public final class CiffFile {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Starts with a header whose vocabulary and total length do not match what follows. */
  public CiffFile(int lists, int records, int totalDocs) throws IOException {
    message(1, lists, records, lists + 1000, totalDocs, 7)
        .addField(7, Field.newBuilder().addFixed64(Double.doubleToLongBits(2.5)).build())
        .addField(8, text("a description"))
        .build()
        .writeDelimitedTo(out);
  }

  /** Adds a list, given as gap, tf, gap, tf and so on. */
  public CiffFile list(String term, int... gapsAndFreqs) throws IOException {
    return listWithDf(term, gapsAndFreqs.length / 2, gapsAndFreqs);
  }

  CiffFile listWithDf(String term, int df, int... gapsAndFreqs) throws IOException {
    Field.Builder postings = Field.newBuilder();
    for (int i = 0; i < gapsAndFreqs.length; i += 2) {
      postings.addLengthDelimited(
          message(gapsAndFreqs[i], gapsAndFreqs[i + 1]).build().toByteString());
    }
    message(0, df)
        .addField(1, text(term))
        .addField(4, postings.build())
        .build()
        .writeDelimitedTo(out);
    return this;
  }

  public CiffFile document(int doc, String name, int length) throws IOException {
    message(doc, 0, length).addField(2, text(name)).build().writeDelimitedTo(out);
    return this;
  }

  CiffFile raw(int... bytes) {
    for (int b : bytes) {
      out.write(b);
    }
    return this;
  }

  public byte[] bytes() {
    return out.toByteArray();
  }

  private static UnknownFieldSet.Builder message(long... numbersFromField1) {
    UnknownFieldSet.Builder message = UnknownFieldSet.newBuilder();
    for (int i = 0; i < numbersFromField1.length; i++) {
      if (numbersFromField1[i] != 0) {
        message.addField(i + 1, Field.newBuilder().addVarint(numbersFromField1[i]).build());
      }
    }
    return message;
  }

  private static Field text(String value) {
    Field.Builder field = Field.newBuilder();
    return (value.isEmpty() ? field : field.addLengthDelimited(ByteString.copyFromUtf8(value)))
        .build();
  }
}
