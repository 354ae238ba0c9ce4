package org.lifetime.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.table.CellText;
import org.lifetime.table.Columns;

/** What each value of an event column means. Where that is in doubt, the user is asked. */
final class DataEvents {
  enum Event {
    FAILED,
    CENSORED,
    UNSTATED
  }

  private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("0", "false", "no", "n");
  private static final Set<String> FAILURE =
      words("f,fail,failed,failure,event,dead,died,death,deceased,broken");
  private static final Set<String> SURVIVAL =
      words(
          "s,c,censor,censored,right censored,right-censored,suspend,suspended,suspension,running,"
              + "working,operating,in service,alive,survived,survivor,unfailed,not failed");

  /** Under such a heading, "yes" may well mean that the unit has not failed. */
  private static final Pattern NAMES_SURVIVAL =
      Pattern.compile(
          "cens|susp|surviv|alive|running|working|operat|service|activ|pass|good|healthy|intact"
              + "|(^|[^a-z])(is)?(ok|not?|non)([^a-z]|$)|(un|not?|non)fail");

  private static final String ASK =
      "Give the value that means a failure (--failed on the command line); every other value is"
          + " then right-censored.";
  private static final int MOST_VALUES = 1000;

  private final DataColumn column;
  private final boolean explicit;

  /** For each row, the number of its text among the column's distinct ones. */
  private final short[] textOfRow;

  private final Event[] meanings;

  /** The column's distinct codes, each with the spelling in which it first appears. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  private final Set<String> failureCodes;

  DataEvents(DataColumn column, @Nullable String failed, Monitor monitor) {
    this.column = column;
    explicit = failed != null;
    textOfRow = new short[column.rowCount()];
    Map<String, Short> texts = numberTexts();
    failureCodes = failed == null ? inferFailureCodes() : matchFailureCodes(failed, monitor);
    meanings = new Event[texts.size()];
    for (Map.Entry<String, Short> text : texts.entrySet()) {
      Event stated = failureCodes.contains(code(text.getKey())) ? Event.FAILED : Event.CENSORED;
      meanings[text.getValue()] = CellText.meansNoValue(text.getKey()) ? Event.UNSTATED : stated;
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(","));
  }

  Event at(int row) {
    return meanings[textOfRow[row]];
  }

  /** Refuses a row with no event, unless the user has said that only one value is a failure. */
  void allowUnstated(int row) {
    if (!explicit) {
      throw column.refuse(row, "doesn't say whether the unit failed. " + ASK);
    }
  }

  InputException refuse(int row, String fault) {
    return column.refuse(row, fault);
  }

  /** How the column was read, as a sentence with a space before it. */
  String describe() {
    List<String> parts = new ArrayList<>();
    List<String> failures = spellingsOf(true);
    List<String> others = spellingsOf(false);
    if (!failures.isEmpty()) {
      parts.add(Wording.list(failures) + " as failed");
    }
    if (!others.isEmpty()) {
      parts.add(Wording.list(others) + " as censored");
    }
    return parts.isEmpty()
        ? ""
        : " In column \"%s\", took %s.".formatted(column.name(), String.join(" and ", parts));
  }

  /** Whether these are the values of an event column with failures and survivors. */
  static boolean areEventValues(Collection<String> texts) {
    List<String> codes = texts.stream().map(DataEvents::code).distinct().toList();
    return codes.size() > 1 && codes.stream().allMatch(DataEvents::isKnown);
  }

  /** Whether these values, under this heading, plainly say that every unit failed. */
  static boolean areAllFailures(String heading, Collection<String> texts) {
    return !NAMES_SURVIVAL.matcher(heading).find()
        && texts.stream()
            .map(DataEvents::code)
            .allMatch(c -> YES.contains(c) || FAILURE.contains(c));
  }

  private List<String> spellingsOf(boolean failures) {
    return spellings.entrySet().stream()
        .filter(entry -> failureCodes.contains(entry.getKey()) == failures)
        .map(Map.Entry::getValue)
        .toList();
  }

  private Map<String, Short> numberTexts() {
    Map<String, Short> numbers = new HashMap<>();
    for (int row = 0; row < textOfRow.length; row++) {
      String text = column.text(row);
      Short number = numbers.get(text);
      if (number == null) {
        if (numbers.size() == MOST_VALUES) {
          throw new InputException(
              "The event column \"%s\" has more than %d different values. Choose the column that tells failures from censored rows."
                  .formatted(column.name(), MOST_VALUES));
        }
        number = (short) numbers.size();
        numbers.put(text, number);
        if (!CellText.meansNoValue(text)) {
          spellings.putIfAbsent(code(text), text);
        }
      }
      textOfRow[row] = number;
    }
    return numbers;
  }

  /** One spelling for "Failed" and "FAILED", and for 1 and 1.0. */
  private static String code(String text) {
    double number = CellText.parseNumber(text);
    return Double.isNaN(number) ? Columns.fold(text) : CellText.of(number);
  }

  private static boolean isKnown(String code) {
    return YES.contains(code)
        || NO.contains(code)
        || FAILURE.contains(code)
        || SURVIVAL.contains(code);
  }

  private Set<String> inferFailureCodes() {
    Set<String> codes = spellings.keySet();
    // Beside T, an F is "false"; beside S, it is "failed".
    boolean letterIsFalse = codes.contains("f") && codes.stream().anyMatch(YES::contains);
    boolean hasWords = codes.stream().anyMatch(SURVIVAL::contains);
    if (!codes.stream().allMatch(DataEvents::isKnown)
        || (letterIsFalse && (hasWords || !codes.contains("t")))) {
      throw new InputException(
          "The event column \"%s\" holds %s, and it isn't clear which rows failed. %s"
              .formatted(column.name(), Wording.list(spellings.values()), ASK));
    }
    boolean yesOrNo = codes.stream().anyMatch(code -> YES.contains(code) || NO.contains(code));
    if (yesOrNo && NAMES_SURVIVAL.matcher(Columns.fold(column.name())).find()) {
      throw new InputException(
          "The event column \"%s\" holds %s, and under that name either could mean a failure. %s"
              .formatted(column.name(), Wording.list(spellings.values()), ASK));
    }
    Set<String> failures = new HashSet<>(YES);
    failures.addAll(FAILURE);
    if (letterIsFalse) {
      failures.remove("f");
    }
    return failures;
  }

  private Set<String> matchFailureCodes(String failed, Monitor monitor) {
    List<String> asked =
        spellings.containsKey(code(failed))
            ? List.of(failed)
            : Arrays.stream(failed.split(",")).map(String::strip).toList();
    List<String> absent = asked.stream().filter(v -> !spellings.containsKey(code(v))).toList();
    if (!absent.isEmpty()) {
      String message =
          "No row has the failure value %s in column \"%s\", which %s."
              .formatted(
                  Wording.list(absent),
                  column.name(),
                  spellings.isEmpty() ? "is empty" : "holds " + Wording.list(spellings.values()));
      // A column with one value may be a fleet with no failure yet.
      if (absent.size() == asked.size() && spellings.size() > 1) {
        throw new InputException(message);
      }
      monitor.warn(message);
    }
    Set<String> codes = new HashSet<>(asked.stream().map(DataEvents::code).toList());
    for (Map.Entry<String, String> other : spellings.entrySet()) {
      String code = other.getKey();
      if (code.length() > 1 && FAILURE.contains(code) && !codes.contains(code)) {
        monitor.warn(
            "Rows with \"%s\" in column \"%s\" are taken as censored, since only %s was given as a failure."
                .formatted(other.getValue(), column.name(), Wording.list(asked)));
      }
    }
    return codes;
  }
}
