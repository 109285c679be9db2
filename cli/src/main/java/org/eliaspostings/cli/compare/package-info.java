/** The compare command, and the order of its experiments. */
@NullMarked
package org.eliaspostings.cli.compare;

import org.jspecify.annotations.NullMarked;
