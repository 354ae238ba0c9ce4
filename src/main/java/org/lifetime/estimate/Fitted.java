package org.lifetime.estimate;

import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;

/**
 * A model and how it was fitted. {@code data} is null unless it is what the model was fitted to.
 */
public record Fitted(
    Distribution distribution,
    Method method,
    Model model,
    @Nullable Covariance covariance,
    @Nullable Lifetimes data) {}
