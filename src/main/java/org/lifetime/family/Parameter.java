package org.lifetime.family;

/** A parameter of a family, by the name that the notation gives it. */
public record Parameter(String name, Range range) {}
