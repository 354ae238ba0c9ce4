/** Random streams, censoring schemes and resampling. */
@NullMarked
package org.lifetime.sampling;

import org.jspecify.annotations.NullMarked;
