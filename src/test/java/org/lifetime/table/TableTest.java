package org.lifetime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @Test
  void cellsComeBackWithTheirTypesAndNullOrNanIsMissing() {
    Table.Builder builder =
        Table.builder(
            List.of(
                Column.text("t"),
                Column.number("x"),
                Column.integer("serial"),
                new Column("day", ColumnType.DATE_TIME)));
    builder.add("00123", 2, 9007199254740993L, LocalDate.of(2024, 2, 29));
    builder.add(null, Double.NaN, Double.NaN, null);
    Table table = builder.build();

    assertThat(table.cell(0, 0)).isEqualTo("00123");
    assertThat(table.number(0, 0)).isEqualTo(123);
    assertThat(table.cell(1, 0)).isEqualTo(2.0);
    assertThat(table.text(2, 0)).isEqualTo("9007199254740993");
    assertThat(table.text(3, 0)).isEqualTo("2024-02-29");
    for (int column = 0; column < 4; column++) {
      assertThat(table.isMissing(column, 1)).isTrue();
      assertThat(table.cell(column, 1)).isNull();
      assertThat(table.number(column, 1)).isNaN();
    }
  }

  @Property(seed = "1", tries = 20)
  void packedTextComesBackAcrossPages(@ForAll @Size(min = 1, max = 7) List<String> texts) {
    TextCells cells = new TextCells();
    for (int row = 0; row < 2100; row++) {
      cells.add(texts.get(row % texts.size()));
    }
    for (int row = 0; row < 2100; row++) {
      assertThat(cells.cell(row)).isEqualTo(texts.get(row % texts.size()));
    }
  }

  @Property(seed = "2", tries = 5000)
  void everyNumberReadsBackExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Double.compare(CellText.parseNumber(CellText.of(number)), number + 0.0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1200,1200",
    "0.00025,0.00025",
    "1.5e-7,1.5e-7",
    "12345678.5,12345678.5",
    "1e20,1e20"
  })
  void numbersArePlainUnlessVeryLargeOrSmall(double number, String text) {
    assertThat(CellText.of(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5d", "5f", "0x1p3", "1,5", "", "-", "1e", "1 2"})
  void whatOnlyJavaTakesForANumberIsNone(String text) {
    assertThat(CellText.parseNumber(text)).isNaN();
  }

  @Test
  void aNameIsFoundInAnyCaseUnlessThatIsAmbiguous() {
    List<Column> columns = List.of(Column.text(" Run  Time"), Column.text("ab"), Column.text("AB"));

    assertThat(Columns.indexOf(columns, "run time")).isZero();
    assertThat(Columns.indexOf(columns, "AB")).isEqualTo(2);
    assertThatThrownBy(() -> Columns.require(columns, "Ab", "time"))
        .hasMessageContainingAll("no time column \"Ab\"", "\"ab\", \"AB\"");
  }
}
