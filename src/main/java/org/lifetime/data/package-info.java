/** Lifetimes with censoring, late entry and counts, and their nonparametric estimates. */
@NullMarked
package org.lifetime.data;

import org.jspecify.annotations.NullMarked;
