/**
 * The KNIME nodes, each a thin shell over an operation. The names of the factory classes and of the
 * parameter classes' fields are stored in saved workflows, and so must never change.
 */
@NullMarked
package org.lifetime.knime;

import org.jspecify.annotations.NullMarked;
