package org.eliaspostings.cli.compare.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** An index does not record its analyzer, so a word that is a term as it stands is kept so. */
final class IndexAwareParser extends QueryParser {
  private final IndexReader index;
  private final FieldInfos fields;

  private IndexAwareParser(IndexReader index, String defaultField) {
    super(defaultField, new StandardAnalyzer());
    this.index = index;
    this.fields = FieldInfos.getMergedFieldInfos(index);
  }

  static QueryParser of(IndexReader index, String defaultField) {
    return configured(new IndexAwareParser(index, defaultField));
  }

  /** A parser of the same syntax, which takes any field. */
  static QueryParser forAnyIndex() {
    return configured(new QueryParser("", new StandardAnalyzer()));
  }

  private static QueryParser configured(QueryParser parser) {
    parser.setAllowLeadingWildcard(true);
    parser.setSplitOnWhitespace(true);
    return parser;
  }

  @Override
  protected Query getFieldQuery(String field, String text, boolean quoted) throws ParseException {
    if (fields.fieldInfo(field) == null) {
      throw new ParseException("the field '" + field + "' is not among those compared");
    }
    Term term = new Term(field, text);
    try {
      return index.docFreq(term) > 0
          ? new TermQuery(term)
          : super.getFieldQuery(field, text, quoted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
