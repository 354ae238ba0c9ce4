package org.lifetime.formula;

/** What to differentiate by: a parameter θ itself, or ln θ. */
public record Variable(int parameter, boolean logarithmic) {}
