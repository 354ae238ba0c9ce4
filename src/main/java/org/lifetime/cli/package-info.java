/** The commands, and the CSV files that they read and write. */
@NullMarked
package org.lifetime.cli;

import org.jspecify.annotations.NullMarked;
