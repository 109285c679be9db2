/** The command {@code elias code}. */
@NullMarked
package org.eliaspostings.cli.code;

import org.jspecify.annotations.NullMarked;
