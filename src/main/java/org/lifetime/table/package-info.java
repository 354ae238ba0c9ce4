/** Typed columns and rows, as the operations read and write them. */
@NullMarked
package org.lifetime.table;

import org.jspecify.annotations.NullMarked;
