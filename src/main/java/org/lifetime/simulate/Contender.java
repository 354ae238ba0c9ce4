package org.lifetime.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Method;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;

/**
 * One way of estimating, and what it is measured on.
 *
 * @param start where its one search begins; null to start from the data
 */
public record Contender(
    Distribution distribution, Method method, @Nullable Model start, List<Estimand> estimands) {}
