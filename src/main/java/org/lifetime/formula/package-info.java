/** Expressions, their derivatives and tail-safe forms, their evaluation, and the parser. */
@NullMarked
package org.lifetime.formula;

import org.jspecify.annotations.NullMarked;
