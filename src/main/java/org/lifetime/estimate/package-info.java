/** Estimation: the methods, the search for an optimum, and confidence bounds. */
@NullMarked
package org.lifetime.estimate;

import org.jspecify.annotations.NullMarked;
