package org.lifetime.data;

import org.jspecify.annotations.Nullable;

/**
 * A bucket sort on the bits of a double. Unlike {@code Arrays.sort} it can carry a row order along,
 * and it makes few unpredictable comparisons, which are most of the cost of a sample of 100.
 */
final class Sorting {
  private static final int INSERTION_LIMIT = 24;
  private static final int MOST_BUCKET_BITS = 11;

  private final double[] keys;
  private final int @Nullable [] order;
  private final double[] spareKeys;
  private final int[] spareOrder;

  private Sorting(double[] keys, int @Nullable [] order, int length) {
    this.keys = keys;
    this.order = order;
    int spare = length > INSERTION_LIMIT ? length : 0;
    this.spareKeys = new double[spare];
    this.spareOrder = new int[order == null ? 0 : spare];
  }

  /** Sorts in place. No key may be NaN. */
  static void sort(double[] keys) {
    sort(keys, null, 0, keys.length);
  }

  /** Sorts a range in place, and moves the same range of {@code order} along with it. */
  static void sort(double[] keys, int @Nullable [] order, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (keys[i] < keys[i - 1]) {
        Sorting sorting = new Sorting(keys, order, to - from);
        sorting.distribute(from, to);
        sorting.insert(from, to);
        return;
      }
    }
  }

  /** Leaves every key within {@link #INSERTION_LIMIT} places of its own. */
  private void distribute(int from, int to) {
    int length = to - from;
    if (length <= INSERTION_LIMIT) {
      return;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long bits = orderedBits(keys[i]);
      least = Math.min(least, bits);
      most = Math.max(most, bits);
    }
    if (least == most) {
      return;
    }
    int bucketBits = Math.min(MOST_BUCKET_BITS, 33 - Integer.numberOfLeadingZeros(length));
    int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(most - least) - bucketBits);
    int[] next = new int[(int) ((most - least) >>> shift) + 1];
    for (int i = from; i < to; i++) {
      next[(int) ((orderedBits(keys[i]) - least) >>> shift)]++;
    }
    int fullest = toStarts(next);
    for (int i = from; i < to; i++) {
      int place = next[(int) ((orderedBits(keys[i]) - least) >>> shift)]++;
      spareKeys[place] = keys[i];
      if (order != null) {
        spareOrder[place] = order[i];
      }
    }
    System.arraycopy(spareKeys, 0, keys, from, length);
    if (order != null) {
      System.arraycopy(spareOrder, 0, order, from, length);
    }
    if (fullest > INSERTION_LIMIT) {
      int start = 0;
      for (int end : next) {
        distribute(from + start, from + end);
        start = end;
      }
    }
  }

  /** Turns bucket sizes into their first places, and returns the largest size. */
  private static int toStarts(int[] sizes) {
    int start = 0;
    int fullest = 0;
    for (int bucket = 0; bucket < sizes.length; bucket++) {
      int size = sizes[bucket];
      sizes[bucket] = start;
      start += size;
      fullest = Math.max(fullest, size);
    }
    return fullest;
  }

  private void insert(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double key = keys[i];
      int place = i;
      while (place > from && keys[place - 1] > key) {
        keys[place] = keys[place - 1];
        place--;
      }
      keys[place] = key;
      if (order != null && place < i) {
        int row = order[i];
        System.arraycopy(order, place, order, place + 1, i - place);
        order[place] = row;
      }
    }
  }

  private static long orderedBits(double key) {
    long bits = Double.doubleToRawLongBits(key);
    return bits ^ ((bits >> 63) >>> 1);
  }
}
