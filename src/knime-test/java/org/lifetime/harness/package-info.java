/**
 * A test bundle that drives the installed nodes from inside KNIME, as its editor would. It compiles
 * only against a real installation, and is never shipped.
 */
package org.lifetime.harness;
