package org.lifetime.cli;

import org.lifetime.table.CellText;

/**
 * Keeps a spreadsheet from running text as a formula, by a leading apostrophe. Text that already
 * looks guarded gets one more, so that removing one always gives back what was written.
 */
final class FormulaGuard {
  private FormulaGuard() {}

  static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
  }

  private static boolean needsGuard(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\'' && c != ' ') {
        boolean negativeNumber = i == 0 && c == '-' && Double.isFinite(CellText.parseNumber(text));
        return "=+-@\t\r\n".indexOf(c) >= 0 && !negativeNumber;
      }
    }
    return false;
  }
}
