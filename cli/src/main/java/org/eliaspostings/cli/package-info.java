/** The entry point of the {@code elias} command. */
@NullMarked
package org.eliaspostings.cli;

import org.jspecify.annotations.NullMarked;
