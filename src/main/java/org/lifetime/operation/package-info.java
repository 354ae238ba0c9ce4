/** The operations: settings and input tables in, tables and a page out. */
@NullMarked
package org.lifetime.operation;

import org.jspecify.annotations.NullMarked;
