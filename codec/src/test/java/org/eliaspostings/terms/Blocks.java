package org.eliaspostings.terms;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eliaspostings.page.BitSink;
import org.eliaspostings.page.PageBuffer;

/** Terms written as blocks, in memory. Each char of a text stands for a byte. */
final class Blocks {
  /** A block, with its table as a reader gets it. */
  record Written(byte[] key, BitSink text, TokenTable table) {
    TermBlock open() {
      var block = new TermBlock();
      block.open(buffer(text), table);
      System.arraycopy(key, 0, block.rewind(key.length), 0, key.length);
      return block;
    }
  }

  final List<Written> all = new ArrayList<>();

  /** The table of each section, as the writer gave it. */
  final List<TokenTable> tables = new ArrayList<>();

  Blocks(Collection<String> texts) {
    var writer = new TermBlockWriter();
    writer.startField();
    for (String text : texts) {
      writer.add(bytes("x" + text), 1, text.length());
      if (writer.isBlockFull()) {
        writer.finishBlock();
        if (writer.isSectionFull()) {
          finishSection(writer);
        }
      }
    }
    writer.finishBlock();
    finishSection(writer);
  }

  private void finishSection(TermBlockWriter writer) {
    TokenTable table = writer.chooseTable();
    tables.add(table);
    if (!table.isRaw()) {
      var stored = new BitSink();
      writer.writeTable(stored);
      table = TokenTable.read(buffer(stored));
    }
    for (int block = 0; block < writer.blockCount(); block++) {
      var text = new BitSink();
      writer.write(block, text);
      all.add(new Written(writer.key(block), text, table));
    }
    writer.startSection();
  }

  long textBytes() {
    return all.stream().mapToLong(block -> block.text().byteLength()).sum();
  }

  static PageBuffer buffer(BitSink bits) {
    var buffer = new PageBuffer();
    System.arraycopy(bits.bytes(), 0, buffer.prepare(bits.byteLength()), 0, bits.byteLength());
    return buffer;
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static String text(byte[] bytes, int length) {
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }

  static String text(TermBlock block) {
    return text(block.term(), block.length());
  }
}
