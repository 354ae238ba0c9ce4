package org.lifetime.estimate;

import org.lifetime.family.Model;

/** A rising scale without ends, on which a target's estimate is close to normal. */
enum Link {
  IDENTITY,
  LOG,
  /** ln H, for a chance of failing. */
  LOG_HAZARD,
  /** −ln H, for a chance of surviving. */
  MINUS_LOG_HAZARD;

  static Link of(Target target, Model model) {
    return switch (target.kind()) {
      case REAL -> IDENTITY;
      case POSITIVE -> LOG;
      case TIME -> model.lower() >= 0 ? LOG : IDENTITY;
      case SURVIVAL -> MINUS_LOG_HAZARD;
      case FAILURE -> LOG_HAZARD;
    };
  }

  double linked(Target target, Model model) {
    double measured = target.measure(model);
    return switch (this) {
      case IDENTITY -> measured;
      case LOG -> Math.log(measured);
      case LOG_HAZARD -> Math.log(0 - measured);
      case MINUS_LOG_HAZARD -> -Math.log(0 - measured);
    };
  }

  double value(double linked) {
    return switch (this) {
      case IDENTITY -> linked;
      case LOG -> Math.exp(linked);
      case LOG_HAZARD -> -Math.expm1(-Math.exp(linked));
      case MINUS_LOG_HAZARD -> Math.exp(-Math.exp(-linked));
    };
  }

  /** The derivative of {@link #value}. */
  double slope(double linked) {
    return switch (this) {
      case IDENTITY -> 1;
      case LOG -> Math.exp(linked);
      case LOG_HAZARD -> Math.exp(linked - Math.exp(linked));
      case MINUS_LOG_HAZARD -> Math.exp(-linked - Math.exp(-linked));
    };
  }
}
