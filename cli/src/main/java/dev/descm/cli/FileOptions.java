package dev.descm.cli;

import dev.descm.cli.energies.OptionText;
import dev.descm.cli.input.CurveFile;
import dev.descm.cli.input.DecimalStyle;
import dev.descm.cli.input.InputFile;
import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a table of V, and say how an input file is written. */
final class FileOptions {
  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "V as two columns of x and V, in place of a formula; - is standard input.")
  @Nullable Path table;

  @Option(
      names = "--columns",
      paramLabel = "X,V",
      split = ",",
      hideParamSyntax = true,
      description = "The table's columns for x and V, counted from 1.")
  List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--block",
      paramLabel = "N",
      description = "Which curve to take from a table that holds several, counted from 1.")
  @Nullable Integer block;

  @Option(
      names = "--limit",
      paramLabel = "D",
      description = "The value that V tends to past the table's last point (default: fitted).")
  @Nullable String limit;

  @Option(
      names = "--tail-power",
      paramLabel = "N",
      description = "V nears its limit as 1/x^N, such as 6 for dispersion (default: fitted).")
  @Nullable String tailPower;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's code page, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, if the file leaves a number such as 1,234 in doubt.")
  @Nullable String decimalMark;

  /** Null if there is none. */
  @Nullable TabulatedCurve curve(@Nullable String formula, Terminal terminal) throws IOException {
    return curve(new Choice("--", table, columns, block, limit, tailPower), formula, terminal);
  }

  /**
   * The options that choose one curve.
   *
   * @param prefix what their names start with
   */
  record Choice(
      String prefix,
      @Nullable Path table,
      List<Integer> columns,
      @Nullable Integer block,
      @Nullable String limit,
      @Nullable String tailPower) {}

  @Nullable TabulatedCurve curve(Choice choice, @Nullable String formula, Terminal terminal)
      throws IOException {
    Path file = choice.table();
    String prefix = choice.prefix();
    String needsTable = " needs " + prefix + "table";
    List<Integer> pair = choice.columns();
    if (!pair.isEmpty() && (file == null || pair.size() != 2 || Collections.min(pair) < 1)) {
      throw new InvalidInputException(
          prefix + "columns" + needsTable + ", and two numbers such as 1,3");
    }
    Integer number = choice.block();
    if (number != null && (file == null || number < 1)) {
      throw new InvalidInputException(prefix + "block" + needsTable + ", and a number from 1 up");
    }
    if (file == null) {
      if (choice.limit() != null || choice.tailPower() != null) {
        throw new InvalidInputException(
            prefix + (choice.limit() != null ? "limit" : "tail-power") + needsTable);
      }
      return null;
    }
    if (formula != null) {
      throw new InvalidInputException("give a formula or " + prefix + "table, not both");
    }
    Double givenLimit = number(prefix + "limit", choice.limit());
    Double givenPower = number(prefix + "tail-power", choice.tailPower());
    InputFile input = open(file, prefix + "table");
    try {
      return new TabulatedCurve(
          CurveFile.read(input, pair, Objects.requireNonNullElse(number, 0), terminal::note),
          givenLimit,
          givenPower);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("cannot read " + file + ": " + e.getMessage());
    }
  }

  private static @Nullable Double number(String option, @Nullable String formula) {
    try {
      return formula == null ? null : OptionText.number(formula);
    } catch (InvalidInputException e) {
      throw e.within(option);
    }
  }

  InputFile open(Path file, String option) throws IOException {
    if (decimalMark != null && !decimalMark.matches("point|comma")) {
      throw new InvalidInputException("--decimal takes point or comma, not '" + decimalMark + "'");
    }
    DecimalStyle decimals =
        decimalMark == null
            ? null
            : decimalMark.equals("point") ? DecimalStyle.POINT : DecimalStyle.COMMA;
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder; " + option + " takes a text file");
    }
    return new InputFile(Files.isRegularFile(file) ? file : spool(file), encoding, decimals);
  }

  /** The table is read more than once, which a pipe does not allow. */
  private static Path spool(Path pipe) throws IOException {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    if (!Folders.isWritable(folder)) {
      throw new InvalidInputException(
          "piped input is kept in "
              + folder
              + ", which cannot be written; set DESCM_CACHE_DIR to a folder that can");
    }
    try (InputStream in = pipe.toString().equals("-") ? System.in : Files.newInputStream(pipe)) {
      Path copy = Files.createTempFile("descm-input", ".csv");
      copy.toFile().deleteOnExit();
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return copy;
    }
  }
}
