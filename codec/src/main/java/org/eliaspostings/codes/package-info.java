/**
 * Elias's codes and their relatives, one codeword after another, most significant bit first. Start
 * at {@link org.eliaspostings.codes.Codes}.
 */
@NullMarked
package org.eliaspostings.codes;

import org.jspecify.annotations.NullMarked;
