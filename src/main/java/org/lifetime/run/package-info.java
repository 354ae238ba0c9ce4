/** What every long computation shares: refusing input, progress, cancelling and threads. */
@NullMarked
package org.lifetime.run;

import org.jspecify.annotations.NullMarked;
