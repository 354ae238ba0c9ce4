package org.lifetime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up rows of text in columns. */
final class TextGrid {
  private TextGrid() {}

  /** Pads a column's numbers on the right, so that their decimal points line up. */
  static void alignPoints(List<List<String>> rows, int column) {
    int longest = rows.stream().mapToInt(row -> tailLength(row.get(column))).max().orElse(0);
    for (List<String> row : rows) {
      row.set(column, row.get(column) + " ".repeat(longest - tailLength(row.get(column))));
    }
  }

  private static int tailLength(String number) {
    return number.replaceFirst("^-?(\\d+|Infinity)", "").length();
  }

  static List<String> lines(List<List<String>> rows, IntPredicate alignRight) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i).replace('\n', ' ');
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(alignRight.test(i) ? padding + cell : cell + padding).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
