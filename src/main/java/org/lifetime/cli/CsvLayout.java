package org.lifetime.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifetime.cli.CsvRecords.Line;
import org.lifetime.run.InputException;
import org.lifetime.table.CellText;

/**
 * Where a file's table begins, and how its cells are separated.
 *
 * @param header null where the columns have no names
 * @param titles the records above the table
 */
record CsvLayout(char separator, @Nullable Line header, List<Line> titles, int width) {
  /** Of separators that fit equally well, the first: a comma may also be a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  /** Stands for the separator of a file with one column. */
  private static final char NO_SEPARATOR = '\u001f';

  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.?");

  static CsvLayout detect(TextFile file, CsvOptions options, Predicate<String> expected)
      throws IOException {
    Character stated = options.separatorCharacter();
    List<CsvSample> samples = new ArrayList<>();
    for (char separator : (stated == null ? SEPARATORS : stated.toString()).toCharArray()) {
      samples.add(new CsvSample(file, separator, expected));
    }
    CsvSample sample = Collections.max(samples, CsvSample.byFit());
    if (stated == null && !isSplit(sample)) {
      // Only a comma ends a quoted cell, then, or nothing does.
      CsvSample byComma = samples.get(samples.size() - 1);
      sample = byComma.lines().size() > sample.lines().size() ? byComma : sample;
    }
    if (stated == null && sample.separator() == ',' && isOneColumn(sample, options.decimalMark())) {
      sample = new CsvSample(file, NO_SEPARATOR, expected);
    }
    List<Line> body = sample.body();
    Line header = sample.header().orElse(null);
    int above = sample.lines().size() - body.size() - (header == null ? 0 : 1);
    int width =
        header == null
            ? body.stream().mapToInt(line -> line.cells().size()).max().orElse(0)
            : header.fields();
    return new CsvLayout(sample.separator(), header, sample.lines().subList(0, above), width);
  }

  private static boolean isSplit(CsvSample sample) {
    return sample.lines().stream().anyMatch(line -> line.fields() > 1);
  }

  /** Whether the commas are inside the numbers of a single column, as in 12,5. */
  private static boolean isOneColumn(CsvSample byComma, @Nullable DecimalMark stated) {
    List<Line> split = byComma.body().stream().filter(line -> line.fields() > 1).toList();
    int headings = byComma.header().map(Line::fields).orElse(0);
    if (headings > 1 || split.isEmpty() || !split.stream().allMatch(CsvLayout::isOneNumber)) {
      return false;
    }
    boolean likeEvents = split.stream().allMatch(line -> line.cell(1).matches("[01]"));
    boolean allSplit = split.size() == byComma.body().size();
    if (stated == DecimalMark.COMMA || (headings == 1 && !(likeEvents && allSplit))) {
      return true;
    }
    if (headings == 0 && likeEvents && allSplit) {
      return false;
    }
    Line first = split.get(0);
    throw new InputException(
        "Line %d, %s, is ambiguous: it could be two cells or one number. Add a header that names each column, or give --separator comma for two cells, or --decimal comma for one number."
            .formatted(first.number(), CellText.quote(String.join(",", first.cells()))));
  }

  private static boolean isOneNumber(Line line) {
    String text = String.join(",", line.cells());
    return line.fields() == line.cells().size()
        && (DecimalMark.COMMA.plain(text) != null || DecimalMark.POINT.plain(text) != null);
  }

  /** The number of the last line above the data; 0 if there is none. */
  long lastLineAbove() {
    if (header != null) {
      return header.number();
    }
    return titles.isEmpty() ? 0 : titles.get(titles.size() - 1).number();
  }

  /** The titles that a person wrote, without Excel's line that names the separator. */
  List<Line> writtenTitles() {
    return titles.stream().filter(line -> !SEPARATOR_LINE.matcher(line.cell(0)).matches()).toList();
  }

  /** Distinct names; a column without one is named by its position. */
  List<String> names(Predicate<String> expected) {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < width; column++) {
      String heading = header == null ? "" : FormulaGuard.remove(header.cell(column)).strip();
      String name = heading.isEmpty() ? Integer.toString(column + 1) : heading;
      while (!seen.add(name)) {
        if (expected.test(heading)) {
          throw new InputException(
              "Two columns are named \"%s\". Rename one of them.".formatted(heading));
        }
        name += " (" + (column + 1) + ")";
      }
      names.add(name);
    }
    return names;
  }
}
