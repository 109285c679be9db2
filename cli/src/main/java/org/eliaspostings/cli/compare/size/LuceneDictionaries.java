package org.eliaspostings.cli.compare.size;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.lucene90.Lucene90DocValuesFormat;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterSortedSetDocValues;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.apache.lucene.util.InfoStream;
import org.eliaspostings.cli.index.FormatNames;

/**
 * Finds how much of a segment's doc values in Lucene's format is their dictionaries, by having that
 * format write each field's terms without any document.
 */
final class LuceneDictionaries {
  private LuceneDictionaries() {}

  static long bytes(SegmentReader segment) throws IOException {
    try (Counter counter = new Counter();
        DocValuesConsumer writer =
            new Lucene90DocValuesFormat()
                .fieldsConsumer(
                    new SegmentWriteState(
                        InfoStream.NO_OUTPUT,
                        counter,
                        segment.getSegmentInfo().info,
                        segment.getFieldInfos(),
                        null,
                        IOContext.DEFAULT))) {
      long headers = counter.dataBytes();
      for (FieldInfo field : segment.getFieldInfos()) {
        String format = FormatNames.ofDocValues(field);
        if (FormatNames.isSorted(field) && (format == null || format.startsWith("Lucene"))) {
          writer.addSortedSetField(field, new TermsAlone(segment));
        }
      }
      return counter.dataBytes() - headers;
    }
  }

  private static final class TermsAlone extends EmptyDocValuesProducer {
    private final SegmentReader segment;

    TermsAlone(SegmentReader segment) {
      this.segment = segment;
    }

    @Override
    public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
      return new FilterSortedSetDocValues(DocValues.getSortedSet(segment, field.name)) {
        private int doc = -1;

        @Override
        public int nextDoc() {
          doc = NO_MORE_DOCS;
          return doc;
        }

        @Override
        public int docID() {
          return doc;
        }
      };
    }
  }

  /** Counts what is written, and keeps none of it. */
  private static final class Counter extends FilterDirectory {
    private static final int BUFFER_BYTES = 8192;

    private final List<IndexOutput> outputs = new ArrayList<>();

    Counter() {
      super(new ByteBuffersDirectory());
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) {
      outputs.add(
          new OutputStreamIndexOutput(name, name, OutputStream.nullOutputStream(), BUFFER_BYTES));
      return outputs.getLast();
    }

    long dataBytes() {
      return outputs.stream()
          .filter(output -> output.getName().endsWith(".dvd"))
          .mapToLong(IndexOutput::getFilePointer)
          .sum();
    }
  }
}
