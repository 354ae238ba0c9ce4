/** The lifetime distributions, one file each, and the notation that names their models. */
@NullMarked
package org.lifetime.family;

import org.jspecify.annotations.NullMarked;
