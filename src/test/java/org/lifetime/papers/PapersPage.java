package org.lifetime.papers;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** The generated parts of docs/papers.md, each between two comments that name it. */
final class PapersPage {
  private static final Path FILE = Path.of("docs/papers.md");

  private PapersPage() {}

  /** Replaces one part, if the system property {@code papers.write} asks for it. */
  static void write(String part, String text) throws IOException {
    if (!Boolean.getBoolean("papers.write")) {
      return;
    }
    String page = Files.readString(FILE);
    String opening = "<!-- " + part + " -->\n";
    int start = page.indexOf(opening);
    if (start < 0) {
      throw new IllegalStateException(FILE + " has no part named " + part);
    }
    int end = page.indexOf("<!-- end -->", start);
    Files.writeString(FILE, page.substring(0, start) + opening + text + page.substring(end));
  }

  static String header(List<String> names) {
    return row(names) + row(Collections.nCopies(names.size(), "---"));
  }

  static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** "0.5, 2" for a model with those values. */
  static String values(String model) {
    return model.replaceAll("^[^(]*\\(|\\w+=|\\)", "");
  }

  static String digits(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return Math.abs(value) >= 1e6 ? rounded.toString().replace("E+", "e") : rounded.toPlainString();
  }
}
