package org.lifetime.cli;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.jspecify.annotations.Nullable;
import org.lifetime.table.CellText;
import org.lifetime.table.Cells;
import org.lifetime.table.ColumnType;
import org.lifetime.table.Table;
import org.lifetime.table.TextCells;

/**
 * Reads a column's numbers in the file's own spelling. The decimal mark is settled by a cell that
 * can be read one way only, in the column or else in the file, and is never guessed.
 */
final class CsvNumbers {
  private static final int ROWS_FOR_EVIDENCE = 1000;

  private final Table texts;
  private final char separator;
  private final @Nullable DecimalMark stated;

  CsvNumbers(Table texts, char separator, @Nullable DecimalMark stated) {
    this.texts = texts;
    this.separator = separator;
    this.stated = stated;
  }

  /** The table with the column as numbers or, where some cells aren't, as text with points. */
  Table convert(Table table, int column) {
    DecimalMark mark = stated == null ? markOf(column) : stated;
    double[] numbers = new double[texts.rowCount()];
    for (int row = 0; row < numbers.length; row++) {
      String cell = texts.text(column, row);
      if (isDigits(cell, mark)) {
        numbers[row] = JavaDoubleParser.parseDouble(cell);
        continue;
      }
      String text = plain(column, row, mark);
      numbers[row] = CellText.parseNumber(text);
      if (Double.isNaN(numbers[row]) && !text.isEmpty()) {
        return table.with(column, ColumnType.TEXT, plainTexts(column, mark));
      }
    }
    return table.with(column, ColumnType.NUMBER, Cells.of(numbers));
  }

  private TextCells plainTexts(int column, DecimalMark mark) {
    TextCells cells = new TextCells();
    for (int row = 0; row < texts.rowCount(); row++) {
      String text = plain(column, row, mark);
      cells.add(text.isEmpty() ? null : text);
    }
    return cells;
  }

  private String plain(int column, int row, DecimalMark mark) {
    String text = texts.text(column, row).strip();
    if (CellText.meansNoValue(text)) {
      return "";
    }
    if (isDigits(text, mark)) {
      return text;
    }
    String plain = mark.plain(text);
    if (plain == null && DecimalMark.shownBy(text) != null) {
      throw texts.refuse(
          column,
          row,
          mark == DecimalMark.POINT
              ? "has a decimal comma, but the other numbers have decimal points."
              : "has a decimal point, but the other numbers have decimal commas.");
    }
    return plain == null ? text : plain;
  }

  /** The common case, which needs no pattern: digits, with at most one decimal point. */
  private static boolean isDigits(String text, DecimalMark mark) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.') {
        points++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > points && points <= (mark == DecimalMark.POINT ? 1 : 0);
  }

  private DecimalMark markOf(int column) {
    int doubtful = -1;
    for (int row = 0; row < texts.rowCount(); row++) {
      String text = texts.text(column, row).strip();
      if (text.indexOf(',') >= 0 || text.indexOf('.') >= 0) {
        DecimalMark shown = DecimalMark.shownBy(text);
        if (shown != null) {
          return shown;
        }
        if (doubtful < 0 && DecimalMark.POINT.plain(text) != null) {
          doubtful = row;
        }
      }
    }
    return doubtful < 0 ? DecimalMark.POINT : settle(column, doubtful);
  }

  /** For a column whose marks all stand before three digits. */
  private DecimalMark settle(int column, int row) {
    String text = texts.text(column, row).strip();
    // Only where semicolons or decimal commas are in use might 1.234 be in the thousands.
    boolean usual = text.indexOf(',') < 0 && separator != ';';
    DecimalMark elsewhere = markOfFile();
    if (elsewhere == DecimalMark.POINT || (usual && elsewhere == null)) {
      return DecimalMark.POINT;
    }
    if (elsewhere != null && !usual) {
      return elsewhere;
    }
    throw texts.refuse(
        column,
        row,
        "is ambiguous: it is %s with a decimal point and %s with a decimal comma. Say which with --decimal point or --decimal comma."
            .formatted(DecimalMark.POINT.plain(text), DecimalMark.COMMA.plain(text)));
  }

  /** Null unless the columns that hold only numbers show one mark, and agree. */
  private @Nullable DecimalMark markOfFile() {
    DecimalMark found = null;
    for (int column = 0; column < texts.columns().size(); column++) {
      DecimalMark shown = markOfNumberColumn(column);
      if (shown != null && found != null && shown != found) {
        return null;
      }
      found = shown == null ? found : shown;
    }
    return found;
  }

  private @Nullable DecimalMark markOfNumberColumn(int column) {
    DecimalMark found = null;
    for (int row = 0; row < Math.min(ROWS_FOR_EVIDENCE, texts.rowCount()); row++) {
      String text = texts.text(column, row);
      DecimalMark shown = DecimalMark.shownBy(text);
      if (shown == null && DecimalMark.POINT.plain(text) == null && !CellText.meansNoValue(text)) {
        return null;
      }
      found = found == null ? shown : found;
    }
    return found;
  }
}
