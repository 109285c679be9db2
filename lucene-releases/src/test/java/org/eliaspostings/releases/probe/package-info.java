/** Programs that the tests run in a JVM with one Lucene release. They have no JUnit there. */
@NullMarked
package org.eliaspostings.releases.probe;

import org.jspecify.annotations.NullMarked;
