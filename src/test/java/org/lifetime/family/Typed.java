package org.lifetime.family;

import java.util.ArrayList;
import java.util.List;

/** A shipped family as a user would type it. */
public final class Typed {
  private Typed() {}

  public static String notation(Model model) {
    List<String> arguments = new ArrayList<>(TypedFamily.arguments(model.family().definition()));
    arguments.addAll(Notation.assignments(model.family(), model.values()));
    return "custom(" + String.join(", ", arguments) + ")";
  }
}
