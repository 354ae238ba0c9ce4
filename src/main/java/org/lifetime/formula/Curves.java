package org.lifetime.formula;

/** A distribution's functions of time, tail-safe and valid inside its support. */
public record Curves(
    Expr cdf,
    Expr survival,
    Expr logCdf,
    Expr logSurvival,
    Expr logCumulativeHazard,
    Expr logDensity,
    Expr logHazard) {}
