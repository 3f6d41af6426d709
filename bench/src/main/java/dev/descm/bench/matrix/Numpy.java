package dev.descm.bench.matrix;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.matrix.SquareMatrix.Precision;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what numpy.save writes: a header that is a Python dictionary, and then the raw values. */
final class Numpy {
  /** The first bytes, read as Latin-1. */
  static final String MAGIC = "\223NUMPY";

  private static final int LAST_VERSION = 3;

  /** NumPy's own limit. */
  private static final int MAX_HEADER = 10_000;

  /** Python 2 wrote an L after a size. */
  private static final Pattern TWO_SIZES =
      Pattern.compile("\\(\\s*(\\d{1,18})L?\\s*,\\s*(\\d{1,18})L?[\\s,]*\\)");

  private record Type(int bytes, Precision precision, ToDoubleFunction<ByteBuffer> next) {}

  private Numpy() {}

  static SymmetricMatrix read(InputStream in, Consumer<String> notes) throws IOException {
    String header = header(in);
    String descr = field(header, "descr", "\\[|['\"][^'\"]*").replaceAll("['\"]", "");
    Type type = type(descr);
    boolean byColumns = field(header, "fortran_order", "True|False").equals("True");
    SquareMatrix matrix = shaped(field(header, "shape", "\\([^)]*\\)"));
    int order = matrix.order();
    for (int i = 0; i < order; i++) {
      ByteBuffer values =
          ByteBuffer.wrap(take(in, order * type.bytes, "the " + order * order + " entries"))
              .order(descr.startsWith(">") ? BIG_ENDIAN : LITTLE_ENDIAN);
      for (int j = 0; j < order; j++) {
        matrix.add(byColumns ? j : i, byColumns ? i : j, type.next.applyAsDouble(values));
      }
    }
    if (in.read() >= 0) {
      throw new InvalidInputException("more data follows the array; save one array to a file");
    }
    return matrix.symmetric(type.precision, notes);
  }

  private static String header(InputStream in) throws IOException {
    int version = Byte.toUnsignedInt(take(in, MAGIC.length() + 2, "the header")[MAGIC.length()]);
    if (version < 1 || version > LAST_VERSION) {
      throw new InvalidInputException(
          "its .npy version is " + version + ", and must be from 1 to " + LAST_VERSION);
    }
    byte[] size = take(in, version == 1 ? Short.BYTES : Integer.BYTES, "the header");
    long length = ByteBuffer.wrap(Arrays.copyOf(size, Long.BYTES)).order(LITTLE_ENDIAN).getLong();
    if (length > MAX_HEADER) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT, "its header is longer than the limit of %,d bytes", MAX_HEADER));
    }
    return new String(take(in, (int) length, "the header"), UTF_8);
  }

  private static String field(String header, String key, String value) {
    Matcher field =
        Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(" + value + ")").matcher(header);
    if (!field.find()) {
      throw new InvalidInputException("its .npy header has no valid '" + key + "'");
    }
    return field.group(1);
  }

  private static Type type(String descr) {
    String code = descr.replaceFirst("^[<>|=]", "");
    return switch (code) {
      case "f8" -> new Type(8, Precision.DOUBLE, ByteBuffer::getDouble);
      case "f4" -> new Type(4, Precision.SINGLE, ByteBuffer::getFloat);
      case "i8" -> new Type(8, Precision.EXACT, in -> (double) in.getLong());
      case "i4" -> new Type(4, Precision.EXACT, ByteBuffer::getInt);
      case "i2" -> new Type(2, Precision.EXACT, ByteBuffer::getShort);
      case "i1" -> new Type(1, Precision.EXACT, ByteBuffer::get);
      case "u8" -> new Type(8, Precision.EXACT, in -> unsigned(in.getLong()));
      case "u4" -> new Type(4, Precision.EXACT, in -> (double) Integer.toUnsignedLong(in.getInt()));
      case "u2" -> new Type(2, Precision.EXACT, in -> Short.toUnsignedInt(in.getShort()));
      case "u1" -> new Type(1, Precision.EXACT, in -> Byte.toUnsignedInt(in.get()));
      case "b1" -> new Type(1, Precision.EXACT, in -> in.get() == 0 ? 0 : 1);
      default -> throw new InvalidInputException(whyNot(code));
    };
  }

  private static double unsigned(long bits) {
    // Halved with the last bit kept, so that it is rounded only once.
    return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
  }

  private static String whyNot(String code) {
    if (code.startsWith("c")) {
      return "the matrix is complex, and must be real";
    }
    if (code.startsWith("O")) {
      return "it holds Python objects; save a sparse matrix with scipy.io.mmwrite,"
          + " and any other as A.astype(float)";
    }
    if (code.startsWith("[")) {
      return "it holds a structured array; save a plain 2-D array of numbers";
    }
    return "its type is "
        + NumberedLines.quoted(code)
        + ", not float64, float32, an integer or bool; save A.astype(float)";
  }

  private static SquareMatrix shaped(String shape) {
    Matcher sizes = TWO_SIZES.matcher(shape);
    if (!sizes.matches()) {
      throw new InvalidInputException(
          "its shape is " + NumberedLines.quoted(shape) + ", and must be 2-D");
    }
    return new SquareMatrix(
        Long.parseLong(sizes.group(1)),
        Long.parseLong(sizes.group(2)),
        (row, column) -> "[" + row + ", " + column + "]");
  }

  private static byte[] take(InputStream in, int count, String part) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new InvalidInputException("it is cut short, before the end of " + part);
    }
    return bytes;
  }
}
