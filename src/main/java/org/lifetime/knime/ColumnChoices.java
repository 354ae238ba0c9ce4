package org.lifetime.knime;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.TypedStringChoicesProvider;
import org.lifetime.table.ColumnType;

/** The columns of the data that a dialog offers for each role. */
abstract class ColumnChoices implements TypedStringChoicesProvider {
  private static final TypedStringChoice NONE = new TypedStringChoice(Words.NONE, Words.NONE, null);

  private final boolean optional;
  private final Set<ColumnType> types;

  private ColumnChoices(boolean optional, ColumnType... types) {
    this.optional = optional;
    this.types = Set.of(types);
  }

  @Override
  public List<TypedStringChoice> computeState(NodeParametersInput input) {
    Stream<TypedStringChoice> columns =
        Ports.data(input).stream()
            .flatMap(DataTableSpec::stream)
            .filter(column -> types.contains(CellKind.of(column.getType()).columnType()))
            .map(TypedStringChoice::fromColSpec);
    return Stream.concat(optional ? Stream.of(NONE) : Stream.empty(), columns).toList();
  }

  /** Text is offered too, since a column with one "120+" in it arrives as text. */
  static final class Times extends ColumnChoices {
    Times() {
      super(false, ColumnType.NUMBER, ColumnType.INTEGER, ColumnType.DURATION, ColumnType.TEXT);
    }
  }

  static final class Dates extends ColumnChoices {
    Dates() {
      super(false, ColumnType.DATE_TIME, ColumnType.TEXT);
    }
  }

  static final class NumbersOrNone extends ColumnChoices {
    NumbersOrNone() {
      super(true, ColumnType.NUMBER, ColumnType.INTEGER);
    }
  }

  static final class All extends ColumnChoices {
    All() {
      super(false, ColumnType.values());
    }
  }

  static final class AllOrNone extends ColumnChoices {
    AllOrNone() {
      super(true, ColumnType.values());
    }
  }
}
