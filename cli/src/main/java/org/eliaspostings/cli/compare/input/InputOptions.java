package org.eliaspostings.cli.compare.input;

import java.nio.charset.Charset;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants an input to be read.
 *
 * @param fields the JSON keys, columns or index fields to take; empty if none was named
 * @param indexOptions what to index of text; null for positions
 * @param encoding the encoding of text; null to detect it
 */
public record InputOptions(
    List<String> fields, @Nullable IndexOptions indexOptions, @Nullable Charset encoding) {}
