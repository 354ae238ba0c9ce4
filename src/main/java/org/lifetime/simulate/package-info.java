/** Monte Carlo studies of estimators: scenarios, their replicates and their summaries. */
@NullMarked
package org.lifetime.simulate;

import org.jspecify.annotations.NullMarked;
