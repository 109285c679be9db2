package org.eliaspostings.cli.collection;

/** The fields of an index made from a collection. The names are the ones that Anserini uses. */
public final class CollectionIndex {
  /** The collection's lists, with norms where the collection has document lengths. */
  public static final String TEXT_FIELD = "contents";

  /** CIFF's name for each document: stored, indexed as one term, and a binary doc value. */
  public static final String ID_FIELD = "id";

  private CollectionIndex() {}
}
