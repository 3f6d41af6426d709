package dev.descm.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a table refuses, and what it can leave out. */
class TableTest {
  @Test
  void aRowMustFitTheColumns() {
    assertThatThrownBy(() -> Table.of("rows", "a", "b").add(Cell.of(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void emptyColumnsAndRowsGoButKeysStayKeys() {
    Table table = Table.of("rows", "unused key", "key", "unused", "value").withKeys(2);
    table.add(Cell.EMPTY, Cell.of("a"), Cell.EMPTY, Cell.of(1));
    table.add(Cell.EMPTY, Cell.of("b"), Cell.EMPTY, Cell.EMPTY);
    assertThat(table.withoutEmptyColumns().withoutEmptyRows())
        .isEqualTo(
            new Table(
                "rows", List.of("key", "value"), List.of(List.of(Cell.of("a"), Cell.of(1))), 1));
  }

  @Test
  void aTableWithoutKeysIsNeverSplit() {
    Table table = Table.of("rows", "first", "second", "third");
    assertThat(table.panels(8)).containsExactly(table);
    assertThat(table.withKeys(1).panels(8))
        .map(Table::columns)
        .containsExactly(List.of("first", "second"), List.of("first", "third"));
  }
}
