/** Runs JMH forks and prints tables, for every suite. */
@NullMarked
package org.eliaspostings.bench.harness;

import org.jspecify.annotations.NullMarked;
