/** {@code elias convert}: moves an index into the Elias format, or back out of it. */
@NullMarked
package org.eliaspostings.cli.convert;

import org.jspecify.annotations.NullMarked;
