package org.lifetime.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text packed end to end in pages: four bytes a cell over its characters, where a String is 40. */
public final class TextCells implements Cells {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;

  private final List<String> fullPages = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();
  private final StringBuilder openPage = new StringBuilder();
  private final BitSet missing = new BitSet();
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public void add(@Nullable Object cell) {
    if (CellText.isMissing(cell)) {
      missing.set(size);
    } else {
      openPage.append(CellText.of(cell));
    }
    int slot = size % PAGE_ROWS;
    if (slot == 0) {
      ends.add(new int[PAGE_ROWS]);
    }
    ends.get(size >> PAGE_BITS)[slot] = openPage.length();
    size++;
    if (slot == PAGE_ROWS - 1) {
      fullPages.add(openPage.toString());
      openPage.setLength(0);
    }
  }

  @Override
  public @Nullable String cell(int row) {
    if (missing.get(row)) {
      return null;
    }
    int page = row >> PAGE_BITS;
    int slot = row % PAGE_ROWS;
    int[] pageEnds = ends.get(page);
    int start = slot == 0 ? 0 : pageEnds[slot - 1];
    return page < fullPages.size()
        ? fullPages.get(page).substring(start, pageEnds[slot])
        : openPage.substring(start, pageEnds[slot]);
  }

  @Override
  public boolean isMissing(int row) {
    return missing.get(row);
  }

  @Override
  public double number(int row) {
    String text = cell(row);
    return text == null ? Double.NaN : CellText.parseNumber(text);
  }
}
