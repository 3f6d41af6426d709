package dev.descm.cli;

import dev.descm.cli.input.CurveFile;
import dev.descm.cli.input.DecimalStyle;
import dev.descm.cli.input.InputFile;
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
  @Nullable CurveFile curve(@Nullable String formula, Terminal terminal) throws IOException {
    if (!columns.isEmpty()
        && (table == null || columns.size() != 2 || Collections.min(columns) < 1)) {
      throw new InvalidInputException("--columns needs --table, and two numbers such as 1,3");
    }
    if (block != null && (table == null || block < 1)) {
      throw new InvalidInputException("--block needs --table, and a number from 1 up");
    }
    if (table == null) {
      return null;
    }
    if (formula != null) {
      throw new InvalidInputException("give a formula or --table, not both");
    }
    InputFile input = open(table, "--table");
    try {
      return CurveFile.read(input, columns, Objects.requireNonNullElse(block, 0), terminal::note);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("cannot read " + table + ": " + e.getMessage());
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
