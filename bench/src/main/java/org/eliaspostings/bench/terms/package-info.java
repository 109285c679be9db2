/** The terms dictionary: look-ups, automata, updates and memory. */
@NullMarked
package org.eliaspostings.bench.terms;

import org.jspecify.annotations.NullMarked;
