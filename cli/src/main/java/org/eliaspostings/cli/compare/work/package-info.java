/** The temporary files and threads of one comparison. */
@NullMarked
package org.eliaspostings.cli.compare.work;

import org.jspecify.annotations.NullMarked;
