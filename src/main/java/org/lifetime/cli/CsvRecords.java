package org.lifetime.cli;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lifetime.run.InputException;

/** Splits a file into records, less stray spaces, empty cells at the end and blank rows. */
final class CsvRecords extends AbstractBaseCsvCallbackHandler<CsvRecords.Line> {
  /** A record, the line that it starts on, and its number of fields with the empty ones. */
  record Line(long number, List<String> cells, int fields) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Read as a last line, which a quote that is never closed would swallow in silence. */
  private static final String END = "\u0003end\u0003";

  private List<String> cells = new ArrayList<>();

  private CsvRecords() {}

  /** Hands over records until the file ends or {@code more} returns false. */
  static void read(TextFile file, char separator, Predicate<Line> more) throws IOException {
    CsvRecords handler = new CsvRecords();
    try (CsvReader<Line> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .acceptCharsAfterQuotes(false)
            .build(handler, file.open("\n" + END))) {
      for (Line line : reader) {
        String last = line.cell(Math.max(0, line.cells().size() - 1));
        if (last.equals(END)) {
          return;
        }
        if (last.endsWith(END)) {
          throw strayQuote(line.number());
        }
        if (!last.isEmpty() && !more.test(line)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw strayQuote(handler.getStartingLineNumber());
    }
  }

  private static InputException strayQuote(long line) {
    return new InputException(
        "Line %d has a quotation mark that isn't closed at the end of its cell. Inside a quoted cell, write \" as \"\"."
            .formatted(line));
  }

  @Override
  protected void handleBegin(long line) {
    cells = new ArrayList<>(cells.size());
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    int start = offset;
    int end = offset + length;
    if (!quoted) {
      while (start < end && isBlank(buffer[start])) {
        start++;
      }
      while (start < end && isBlank(buffer[end - 1])) {
        end--;
      }
      // The parser takes quotes for text where a space comes before them.
      if (end - start >= 2 && buffer[start] == '"' && buffer[end - 1] == '"') {
        start++;
        end--;
      }
    }
    cells.add(new String(buffer, start, end - start));
  }

  /** Besides spaces: control characters, a zero-width space and a stray byte-order mark. */
  static boolean isBlank(char c) {
    return c < '\u007f'
        ? c <= ' ' && c != END.charAt(0)
        : Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  @Override
  protected RecordWrapper<Line> buildRecord() {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return wrapRecord(new Line(getStartingLineNumber(), cells, getFieldCount()));
  }
}
