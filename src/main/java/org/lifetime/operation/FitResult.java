package org.lifetime.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Bound;
import org.lifetime.estimate.Criteria;
import org.lifetime.estimate.Estimate;
import org.lifetime.estimate.Target;

/**
 * One fit to one group, before it is ranked.
 *
 * @param model the estimate's model in notation
 * @param quantities the parameters, then the targets
 */
record FitResult(
    FitPlan.Job job,
    Estimate estimate,
    @Nullable String model,
    double logLikelihood,
    Criteria criteria,
    double ks,
    @Nullable String covariance,
    @Nullable String fingerprint,
    List<Quantity> quantities) {

  record Quantity(Target target, double estimate, boolean fixed, Bound bound) {}
}
