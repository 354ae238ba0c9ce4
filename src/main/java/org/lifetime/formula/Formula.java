package org.lifetime.formula;

import java.util.List;

/**
 * A parsed formula, exactly as it was spelled; {@link LogSpace} makes it tail-safe. The time x is
 * column 0, and parameter i is {@code parameters().get(i)}.
 */
public record Formula(Expr expr, List<String> parameters) {
  public static final int MOST_CHARACTERS = 2000;
  public static final int DEEPEST_NESTING = 40;
  public static final int LONGEST_CHAIN = 150;
  public static final int MOST_PARAMETERS = 12;

  /** Every unknown name is a parameter, in the order of first appearance. */
  public static Formula parse(String text) {
    return new Parser(text, List.of(), true).formula();
  }

  /** Only the given names are parameters. */
  public static Formula parse(String text, List<String> parameterNames) {
    return new Parser(text, parameterNames, false).formula();
  }
}
