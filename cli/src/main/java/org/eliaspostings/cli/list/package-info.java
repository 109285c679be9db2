/** The commands {@code elias encode}, {@code decode} and {@code inspect}. */
@NullMarked
package org.eliaspostings.cli.list;

import org.jspecify.annotations.NullMarked;
