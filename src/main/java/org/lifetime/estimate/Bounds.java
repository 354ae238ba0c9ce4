package org.lifetime.estimate;

import org.lifetime.data.Lifetimes;
import org.lifetime.run.Monitor;

/** Confidence bounds for one fit, on any number of targets. Not to be shared between threads. */
@FunctionalInterface
public interface Bounds {
  /** Below this, Wald's bounds and the profile's differ by enough to change a decision. */
  int FEW_FAILURES = 20;

  Bound on(Target target);

  /**
   * The bounds that were asked for or, without the data to refit, Wald's; each {@link Bound} says
   * which it is. A bootstrap refits here, once.
   */
  static Bounds of(Fitted fitted, BoundsRequest request, long seed, int threads, Monitor monitor) {
    IntervalKind kind = request.kind();
    if (fitted.distribution().free().length == 0
        || (kind == IntervalKind.NONE && fitted.covariance() == null)) {
      return target -> Bound.NONE;
    }
    Lifetimes data = fitted.data();
    Bounds bounds;
    if (kind == IntervalKind.BOOTSTRAP && data != null) {
      bounds = new BootstrapBounds(fitted, request, seed, threads, monitor);
    } else if (fitted.method() != Method.ML && kind == IntervalKind.BOOTSTRAP) {
      Bound none = Bound.none("Bootstrap bounds need the data that the model was fitted to.");
      bounds = target -> none;
    } else if (fitted.method() != Method.ML) {
      Bound none = Bound.none("Only ml has Wald or profile bounds; use the bootstrap for others.");
      bounds = target -> none;
    } else if (kind == IntervalKind.WALD || kind == IntervalKind.NONE) {
      bounds = new Wald(fitted, request);
    } else if (data != null) {
      bounds = new Profile(fitted, data, request, monitor);
    } else {
      Wald wald = new Wald(fitted, request.withKind(IntervalKind.WALD));
      String reason = kind.id() + " bounds need the data that the model was fitted to.";
      bounds = target -> wald.on(target).noting("The " + reason);
    }
    return target ->
        target.parameter() >= 0 && fitted.distribution().isHeld(target.parameter())
            ? Bound.NONE
            : bounds.on(target);
  }
}
