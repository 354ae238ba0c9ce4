package org.lifetime.operation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its lifetimes, in the user's words. Null or blank is "not set".
 *
 * @param time the column of times, or of the intervals' lower ends
 * @param upper the column of the intervals' upper ends
 * @param from the column of dates on which service began, instead of {@code time}
 * @param to the column of dates on which it ended
 * @param asOf the date up to which a row with no {@code to} has run
 * @param unit what dates and durations are measured in; for plain numbers, only a label
 * @param event the column that tells failures from right-censored rows
 * @param failed the value in {@code event} that means a failure, or several with commas between
 * @param entry the column of ages, or with {@code from} of dates, at which observation began
 * @param count the column of how many units a row stands for
 * @param resolution the step that failure times were rounded to; 0 for none
 * @param groups the columns whose values split the rows into separate analyses
 */
public record DataSettings(
    @Nullable String time,
    @Nullable String upper,
    @Nullable String from,
    @Nullable String to,
    @Nullable String asOf,
    @Nullable String unit,
    @Nullable String event,
    @Nullable String failed,
    @Nullable String entry,
    @Nullable String count,
    double resolution,
    List<String> groups) {

  public DataSettings {
    time = unlessBlank(time);
    upper = unlessBlank(upper);
    from = unlessBlank(from);
    to = unlessBlank(to);
    asOf = unlessBlank(asOf);
    unit = unlessBlank(unit);
    event = unlessBlank(event);
    failed = unlessBlank(failed);
    entry = unlessBlank(entry);
    count = unlessBlank(count);
    groups = List.copyOf(groups);
  }

  /** A column of times, and nothing else. */
  public static DataSettings ofTime(String time) {
    return new DataSettings(
        time, null, null, null, null, null, null, null, null, null, 0, List.of());
  }

  public DataSettings withEvent(@Nullable String event, @Nullable String failed) {
    return new DataSettings(
        time, upper, from, to, asOf, unit, event, failed, entry, count, resolution, groups);
  }

  public DataSettings withCount(@Nullable String count) {
    return new DataSettings(
        time, upper, from, to, asOf, unit, event, failed, entry, count, resolution, groups);
  }

  public DataSettings withGroups(List<String> groups) {
    return new DataSettings(
        time, upper, from, to, asOf, unit, event, failed, entry, count, resolution, groups);
  }

  /** The name of every column that these settings use. */
  public List<String> columnNames() {
    Stream<String> roles = Stream.of(time, upper, from, to, event, entry, count);
    return Stream.concat(roles.filter(name -> name != null), groups.stream()).toList();
  }

  private static @Nullable String unlessBlank(@Nullable String text) {
    return text == null || text.isBlank() ? null : text;
  }
}
