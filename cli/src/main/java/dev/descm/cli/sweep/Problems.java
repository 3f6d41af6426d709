package dev.descm.cli.sweep;

import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.input.DecimalStyle;
import dev.descm.cli.input.InputFile;
import dev.descm.cli.sweep.InputTable.Row;
import dev.descm.core.Operator;
import dev.descm.core.Potential;
import dev.descm.core.PotentialFamily;
import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The potentials of a sweep, numbered from 0: each row of the input table, if there is one, crossed
 * with the grid of parameter ranges. The last range varies fastest.
 */
public final class Problems {
  private static final String POTENTIAL = "potential";
  private static final Row NO_ROW = new Row(0, List.of());

  private final List<ParameterRange> ranges;
  private final @Nullable InputTable table;
  private final long gridSize;
  private final Source source;
  private final ProblemFactory factory;

  /** Null where each row has its own formula. */
  private final ProblemFactory.@Nullable Subject subject;

  private final List<String> parameters;

  /** The table's columns that the output repeats. */
  private final List<Integer> carried;

  private final List<Integer> parameterColumns;

  /** A problem that has been read, but not yet understood; that is left to a worker thread. */
  record RawProblem(long index, Row row) {}

  /** A problem, and the cells that identify it in the output. */
  record Posed(Potential potential, Solver solver, List<Operator> operators, List<Cell> cells) {}

  /** What a sweep is of: a formula, a curve, or neither if the input has the formulas. */
  public record Source(
      @Nullable String formula,
      @Nullable Potential curve,
      @Nullable InputFile input,
      Operators operators,
      boolean verifies) {}

  /** {@code solver} gives one in the paper's units, for so many problems. */
  public Problems(
      Source source,
      List<ParameterRange> ranges,
      Setting setting,
      LongFunction<Solver> solver,
      Consumer<String> notes)
      throws IOException {
    this.source = source;
    String formula = source.formula();
    Potential curve = source.curve();
    InputFile input = source.input();
    boolean perRow = formula == null && curve == null;
    if (input == null && (perRow || ranges.isEmpty())) {
      throw new InvalidInputException(
          "a sweep needs a formula with --param, or --input; see descm sweep --help");
    }
    this.ranges = List.copyOf(ranges);

    List<String> ranged = ranges.stream().map(ParameterRange::name).toList();
    List<String> inOptions = setting.openNames(ranged);
    table =
        input == null
            ? null
            : perRow
                ? open(
                    input,
                    List.of(List.of(POTENTIAL)),
                    (row, seen) -> row.showFormula(POTENTIAL, ranged, inOptions, seen),
                    notes)
                : open(
                    input,
                    ColumnChoices.of(formula, inOptions, ranged),
                    (row, seen) -> row.showNumbers(row.table().chosen(), seen),
                    notes);
    List<String> fromTable = perRow || table == null ? List.of() : table.chosen();
    parameters = Stream.concat(fromTable.stream(), ranged.stream()).toList();
    for (String name : inOptions) {
      if (!parameters.contains(name)
          && !ColumnChoices.isConstant(name)
          && (table == null || table.column(name) < 0)) {
        // An option's own reading often knows better what is wrong, as with a unit on the mass.
        setting.physics().requireUnits();
        throw new InvalidInputException(
            "an option has the name " + name + "; give it values with --param " + name + "=...");
      }
    }
    for (String name : parameters) {
      if (isOwnColumn(name)) {
        throw new InvalidInputException(
            "a parameter cannot be called " + name + ", which is a column of the output");
      }
    }
    for (String option : List.of("mass", "l")) {
      boolean isUnset =
          option.equals("l")
              ? setting.geometry().angularMomentum() == null
              : setting.physics().mass() == null;
      if (table != null
          && table.header().contains(option)
          && isUnset
          && !parameters.contains(option)) {
        notes.accept(
            "the column "
                + option
                + " does not set --"
                + option
                + "; for that, add --"
                + option
                + " "
                + option);
      }
    }
    List<String> header = table == null ? List.of() : table.header();
    parameterColumns = table == null ? List.of() : fromTable.stream().map(table::column).toList();
    carried =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    !header.get(column).isEmpty() && header.indexOf(header.get(column)) == column)
            .filter(
                column ->
                    !isOwnColumn(header.get(column).toLowerCase(Locale.ROOT))
                        && !ranged.contains(header.get(column)))
            .boxed()
            .toList();
    if (ranges.stream()
            .mapToDouble(ParameterRange::count)
            .reduce(table == null ? 1 : (double) table.rowCount(), (a, b) -> a * b)
        > 1e15) {
      throw new InvalidInputException("the sweep has more than 10^15 problems");
    }
    gridSize = ranges.stream().mapToLong(ParameterRange::count).reduce(1, (a, b) -> a * b);
    factory =
        new ProblemFactory(
            setting, inOptions, solver.apply(count()), source.operators(), parameters);
    subject =
        formula != null
            ? factory.subject(formula, parameters)
            : curve != null ? factory.subject(curve, parameters) : null;
  }

  private boolean isOwnColumn(String name) {
    return RowFormat.OWN_COLUMNS.contains(name) || optionalColumns().contains(name);
  }

  boolean verifies() {
    return source.verifies();
  }

  /** Those that only an option adds. */
  List<String> optionalColumns() {
    return Stream.concat(
            expectationColumns().stream(), verifies() ? Stream.of("verified") : Stream.empty())
        .toList();
  }

  List<String> expectationColumns() {
    return source.operators().columns();
  }

  /** Reads the operators with any values, and gives the notes on them. */
  public List<String> checkOperators() {
    if (subject == null || source.operators().count() == 0) {
      return List.of();
    }
    Map<String, String> ones =
        parameters.stream().collect(Collectors.toMap(name -> name, name -> "1", (a, b) -> a));
    String formula = source.formula();
    List<String> names = formula == null ? List.of() : PotentialFamily.namesIn(formula, parameters);
    String variable =
        names.stream()
            .filter(name -> !ones.containsKey(name) && !ColumnChoices.isConstant(name))
            .findFirst()
            .orElse("x");
    return source.operators().with(ones, variable).stream()
        .flatMap(operator -> operator.notes().stream())
        .toList();
  }

  boolean areOfTable() {
    return source.curve() != null;
  }

  private static InputTable open(
      InputFile input, List<List<String>> choices, InputTable.Use use, Consumer<String> notes)
      throws IOException {
    try {
      InputTable table = InputTable.open(input, choices, use, notes);

      if (table.chosen().stream().map(table::column).distinct().count() < table.chosen().size()) {
        throw new InvalidInputException("parameters that differ only in case need a column each");
      }
      return table;
    } catch (InvalidInputException e) {
      throw e.within("cannot read " + input.path());
    }
  }

  public long count() {
    return gridSize * (table == null ? 1 : table.rowCount());
  }

  /** The names of {@link Posed#cells()}. */
  List<String> columns() {
    List<String> columns = new ArrayList<>();
    for (int column : carried) {
      InputTable input = Objects.requireNonNull(table);
      Stream<String> known = Stream.concat(parameters.stream(), Stream.of(POTENTIAL));
      String written = input.header().get(column);
      columns.add(known.filter(name -> input.column(name) == column).findFirst().orElse(written));
    }
    ranges.forEach(range -> columns.add(range.name()));
    return columns;
  }

  List<String> parameters() {
    return parameters;
  }

  List<ParameterRange> ranges() {
    return ranges;
  }

  /** Where to find a problem, for a message. */
  String locate(RawProblem problem) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                table == null ? "row " + (problem.index() + 1) : "line " + problem.row().line()));
    List<BigDecimal> values = gridValues(problem);
    for (int i = 0; i < values.size(); i++) {
      parts.add(ranges.get(i).name() + "=" + DecimalStyle.write(values.get(i)));
    }
    return String.join(", ", parts);
  }

  private List<BigDecimal> gridValues(RawProblem problem) {
    BigDecimal[] values = new BigDecimal[ranges.size()];
    long rest = problem.index() % gridSize;
    for (int i = values.length - 1; i >= 0; i--) {
      values[i] = ranges.get(i).values().apply(rest % ranges.get(i).count());
      rest /= ranges.get(i).count();
    }
    return List.of(values);
  }

  /** Throws InvalidInputException for a bad row. */
  Posed pose(RawProblem problem) {
    List<BigDecimal> grid = gridValues(problem);
    TableRow row = table == null ? null : new TableRow(table, problem.row());
    ProblemFactory.Subject chosen =
        subject != null ? subject : subjectOf(Objects.requireNonNull(row));
    List<Cell> cells = new ArrayList<>(carried.size() + grid.size());
    Posed posed =
        factory.pose(
            chosen,
            name -> {
              int range = parameters.indexOf(name) - (parameters.size() - ranges.size());
              return range >= 0
                  ? grid.get(range)
                  : row != null && (subject == null ? row.has(name) : parameters.contains(name))
                      ? row.number(name)
                      : null;
            },
            cells);
    carried.forEach(
        column ->
            cells.add(Objects.requireNonNull(row).cell(column, parameterColumns.contains(column))));
    grid.forEach(value -> cells.add(TableRow.cellOf(value)));
    return posed;
  }

  private ProblemFactory.Subject subjectOf(TableRow row) {
    String formula = row.formula(POTENTIAL);
    return factory.subject(
        formula,
        PotentialFamily.namesIn(formula, parameters).stream()
            .filter(name -> parameters.contains(name) || row.has(name))
            .toList());
  }

  /** Reads the problems in order, from any number on. */
  final class Cursor implements Closeable {
    private final InputTable.@Nullable Rows rows = table == null ? null : table.rows();
    private Row row = NO_ROW;
    private long rowsRead;

    Cursor() throws IOException {}

    /** Numbers must not fall from one call to the next. */
    RawProblem at(long index) {
      for (; rows != null && rowsRead <= index / gridSize; rowsRead++) {
        Row next = rows.next();
        if (next == null) {
          throw new IllegalStateException("the input file changed during the sweep");
        }
        row = next;
      }
      return new RawProblem(index, row);
    }

    @Override
    public void close() throws IOException {
      if (rows != null) {
        rows.close();
      }
    }
  }

  /** Feeds the table's cells to whatever identifies the sweep. */
  void describeRows(Consumer<String> sink) throws IOException {
    if (table != null) {
      sink.accept(table.styleInDigest() + " " + table.header());
      try (Cursor cursor = new Cursor()) {
        for (long index = 0; index < count(); index += gridSize) {
          sink.accept(String.join("\0", cursor.at(index).row().cells()));
        }
      }
    }
  }
}
