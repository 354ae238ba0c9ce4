package org.lifetime.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifetime.table.CellText;

/** Numbers with as many digits as a person reads. Files keep them all. */
final class Rounded {
  static final int DIGITS = 6;
  static final int FEW_DIGITS = 4;

  /** A quoted formula, to be left alone, or a parameter's value. */
  private static final Pattern IN_MODEL =
      Pattern.compile("\"[^\"]*\"|(?<==)(-?\\d[\\d.]*(?:[eE][-+]?\\d+)?)");

  private Rounded() {}

  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return CellText.of(value);
    }
    double size = Math.abs(value);
    int kept = digits;
    if (size > 0.99 && size < 1) {
      // A reliability of 0.9999996 is not 1.
      kept = Math.max(digits, 2 - (int) Math.ceil(Math.log10(1 - size)));
    } else if (size >= 1 && size < 1e12) {
      kept = Math.max(digits, 1 + (int) Math.log10(size));
    }
    return CellText.rounded(value, kept);
  }

  static String model(String notation) {
    return IN_MODEL
        .matcher(notation)
        .replaceAll(
            part ->
                part.group(1) == null
                    ? Matcher.quoteReplacement(part.group())
                    : number(CellText.parseNumber(part.group(1)), DIGITS));
  }
}
