/** Tests of the doc-values format. */
package org.eliaspostings.lucene.docvalues;
