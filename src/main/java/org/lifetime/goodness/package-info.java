/** How far a model lies from the data, and how often chance alone would put it that far. */
@NullMarked
package org.lifetime.goodness;

import org.jspecify.annotations.NullMarked;
