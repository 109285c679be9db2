/** Tests of the launchers and the release archive. */
@NullMarked
package org.eliaspostings.cli.release;

import org.jspecify.annotations.NullMarked;
