package org.lifetime.operation;

import java.util.List;

/**
 * What to test, in the user's words.
 *
 * @param models used where no {@code fits} table is connected; an item may be a list with commas
 * @param bootstrap the number of bootstrap samples per model; 0 leaves out the valid p-values
 */
public record GoodnessSettings(
    DataSettings data, List<String> models, int bootstrap, RunSettings run) {
  public static final int DEFAULT_BOOTSTRAP = 999;
}
