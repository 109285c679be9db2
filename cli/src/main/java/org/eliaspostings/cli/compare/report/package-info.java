/** The results of a comparison, and the forms in which they are printed. */
@NullMarked
package org.eliaspostings.cli.compare.report;

import org.jspecify.annotations.NullMarked;
