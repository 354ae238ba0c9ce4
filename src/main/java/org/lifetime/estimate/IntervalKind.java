package org.lifetime.estimate;

/** How confidence bounds are found. */
public enum IntervalKind {
  WALD,
  PROFILE,
  BOOTSTRAP,
  NONE;

  private final String id = Choices.id(this);

  public String id() {
    return id;
  }
}
