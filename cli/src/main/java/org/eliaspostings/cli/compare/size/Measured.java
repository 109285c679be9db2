package org.eliaspostings.cli.compare.size;

import java.util.SequencedMap;
import org.apache.lucene.index.DirectoryReader;

/**
 * The same postings in each format.
 *
 * @param total all fields, and the file headers
 * @param fields each field that has postings, the largest first
 * @param lucene the copy in Lucene104
 * @param elias the copy in Elias104's default setting
 */
public record Measured(
    Footprint total,
    SequencedMap<String, Footprint> fields,
    DirectoryReader lucene,
    DirectoryReader elias) {}
