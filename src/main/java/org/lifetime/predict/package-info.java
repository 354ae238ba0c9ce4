/** What a model says about units in service: their risks, and the count of failures to come. */
@NullMarked
package org.lifetime.predict;

import org.jspecify.annotations.NullMarked;
