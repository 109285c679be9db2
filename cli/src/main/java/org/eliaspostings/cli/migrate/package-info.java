/** {@code elias migrate}: moves a running OpenSearch cluster's indexes into the format, or out. */
@NullMarked
package org.eliaspostings.cli.migrate;

import org.jspecify.annotations.NullMarked;
