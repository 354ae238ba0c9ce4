package org.lifetime.family;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the files that the scripts in src/test/python write. */
public final class MpmathValues {
  private MpmathValues() {}

  /** The rows below the credit and the header. */
  public static List<String[]> rows(String file) {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                MpmathValues.class.getResourceAsStream("/families/" + file),
                StandardCharsets.UTF_8))) {
      return reader.lines().skip(2).map(line -> line.split(";")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
