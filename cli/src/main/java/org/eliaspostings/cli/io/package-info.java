/** What every command shares: users' files, the terminal, and errors. */
@NullMarked
package org.eliaspostings.cli.io;

import org.jspecify.annotations.NullMarked;
