package org.eliaspostings.cli.compare.size;

import static org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.BLOCK_SIZE;
import static org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.DOC_EXTENSION;
import static org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.LEVEL1_FACTOR;
import static org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.PAY_EXTENSION;
import static org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.POS_EXTENSION;

import java.io.IOException;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.lucene.codecs.lucene104.Lucene104PostingsFormat.IntBlockTermState;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Splits the bytes of one Lucene104 field into parts.
 *
 * <p>The .doc file mixes docs, freqs and skip data, and the .pos file also holds the offsets and
 * payloads of each term's last, partial block. Full blocks are measured by walking their headers.
 * Partial blocks are varints, whose lengths follow from the postings. A flag bit that shares a
 * varint with a gap counts with the gap.
 */
final class LuceneParts {
  private static final String FILE_SUFFIX = "Lucene104_0";

  private long skipBytes;
  private long freqBytes;
  private long offsetAndPayloadBytesAmongPositions;
  private @Nullable PostingsEnum reusable;

  private LuceneParts() {}

  /** The parts of {@code field} but for the dictionary, in an index that {@code meter} wrote. */
  static Map<Part, Long> of(
      DirectoryReader index,
      String field,
      MeteredFormat meter,
      long loneDocBytes,
      LongConsumer postingsRead)
      throws IOException {
    LuceneParts parts = new LuceneParts();
    for (LeafReaderContext leaf : index.leaves()) {
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        String segment = ((SegmentReader) leaf.reader()).getSegmentName();
        String file = IndexFileNames.segmentFileName(segment, FILE_SUFFIX, DOC_EXTENSION);
        try (IndexInput docFile = index.directory().openInput(file, IOContext.DEFAULT)) {
          parts.addTerms(terms, docFile, postingsRead);
        }
      }
    }
    long amongPositions = parts.offsetAndPayloadBytesAmongPositions;
    return Map.of(
        Part.DOCS,
        meter.bytes(field, DOC_EXTENSION) + loneDocBytes - parts.freqBytes - parts.skipBytes,
        Part.FREQS,
        parts.freqBytes,
        Part.SKIP,
        parts.skipBytes,
        Part.POSITIONS,
        meter.bytes(field, POS_EXTENSION) - amongPositions,
        Part.OFFSETS_AND_PAYLOADS,
        meter.bytes(field, PAY_EXTENSION) + amongPositions);
  }

  private void addTerms(Terms terms, IndexInput docFile, LongConsumer postingsRead)
      throws IOException {
    TermsEnum term = terms.iterator();
    while (term.next() != null) {
      int docFreq = term.docFreq();
      if (docFreq >= BLOCK_SIZE) {
        docFile.seek(((IntBlockTermState) term.termState()).docStartFP);
        addFullBlocks(docFile, docFreq / BLOCK_SIZE, terms.hasFreqs());
      }
      // A lone document and its freq are in the dictionary.
      if (docFreq > 1 && term.totalTermFreq() > docFreq) {
        addPartialFreqBlock(term);
      }
      if (terms.hasOffsets() || terms.hasPayloads()) {
        addPartialPositionBlock(term, terms);
      }
      postingsRead.accept(docFreq);
    }
  }

  private void addFullBlocks(IndexInput in, int blocks, boolean hasFreqs) throws IOException {
    for (int block = 0; block < blocks; block++) {
      long start = in.getFilePointer();
      if (block % LEVEL1_FACTOR == 0 && blocks - block >= LEVEL1_FACTOR) {
        skipUpperLevelEntry(in, hasFreqs);
      }
      long entryLength = in.readVLong();
      long docsStart = in.getFilePointer() + entryLength;
      readShortOrLonger(in); // the block's last doc
      long blockLength = readShortOrLonger(in);
      long end = in.getFilePointer() + blockLength;

      in.seek(docsStart);
      int width = in.readByte();
      long docsLength =
          width >= 0 ? (long) width * BLOCK_SIZE / Byte.SIZE : (long) -width * Long.BYTES;
      skipBytes += docsStart - start;
      freqBytes += end - in.getFilePointer() - docsLength;
      in.seek(end);
    }
  }

  private static void skipUpperLevelEntry(IndexInput in, boolean hasFreqs) throws IOException {
    in.readVInt(); // the last doc that the entry covers
    in.readVLong(); // the length of what it covers
    if (hasFreqs) {
      in.skipBytes(in.readShort());
    }
  }

  /** Reads 15 bits and, if the sixteenth is set, a varint of higher bits. */
  private static long readShortOrLonger(IndexInput in) throws IOException {
    short low = in.readShort();
    return low >= 0 ? low : (in.readVLong() << 15) + (low & Short.MAX_VALUE);
  }

  private void addPartialFreqBlock(TermsEnum term) throws IOException {
    int docFreq = term.docFreq();
    int inFullBlocks = docFreq - docFreq % BLOCK_SIZE;
    PostingsEnum postings = term.postings(reusable, PostingsEnum.FREQS);
    reusable = postings;
    for (int i = 0; i < docFreq; i++) {
      postings.nextDoc();
      if (i >= inFullBlocks && postings.freq() > 1) {
        freqBytes += varintLength(postings.freq());
      }
    }
  }

  private void addPartialPositionBlock(TermsEnum term, Terms field) throws IOException {
    long toPass = term.totalTermFreq() - term.totalTermFreq() % BLOCK_SIZE;
    PostingsEnum postings = term.postings(null, PostingsEnum.ALL);
    int payloadLength = -1;
    int offsetLength = -1;
    long bytes = 0;
    while (postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
      int previousStart = 0;
      for (int left = postings.freq(); left > 0; left--) {
        postings.nextPosition();
        boolean inPartialBlock = toPass-- <= 0;
        // Each length is written only where it differs from the one before.
        if (inPartialBlock && field.hasPayloads()) {
          BytesRef payload = postings.getPayload();
          int length = payload == null ? 0 : payload.length;
          bytes += length + (length == payloadLength ? 0 : varintLength(length));
          payloadLength = length;
        }
        if (inPartialBlock && field.hasOffsets()) {
          int length = postings.endOffset() - postings.startOffset();
          bytes += varintLength(2L * (postings.startOffset() - previousStart));
          bytes += length == offsetLength ? 0 : varintLength(length);
          offsetLength = length;
        }
        previousStart = postings.startOffset();
      }
    }
    offsetAndPayloadBytesAmongPositions += bytes;
  }

  static int varintLength(long value) {
    return Math.ceilDiv(Long.SIZE - Long.numberOfLeadingZeros(value | 1), 7);
  }
}
