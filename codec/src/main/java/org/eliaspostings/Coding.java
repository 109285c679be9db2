package org.eliaspostings;

/** How a writer codes its pages. Each page names its own code, so readers need no setting. */
public enum Coding {
  /** The best code and order for each page: the smallest and fastest setting, and the default. */
  ADAPTIVE,
  /** Elias gamma with its textbook code lengths. */
  GAMMA,
  /** Elias delta with its textbook code lengths. */
  DELTA
}
