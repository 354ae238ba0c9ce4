package org.lifetime.family;

/** The functions of time that a family gives as expressions. */
public enum Curve {
  CDF,
  SURVIVAL,
  LOG_CDF,
  LOG_SURVIVAL,
  LOG_CUMULATIVE_HAZARD,
  LOG_DENSITY,
  LOG_HAZARD
}
