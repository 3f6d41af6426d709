package dev.descm.bench.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a matrix is saved, it is read as the same matrix. */
class MatrixSpellingsTest {
  private final Random random = new Random(20);

  @Test
  void everySpellingGivesTheSameEntriesAndDigest(@TempDir Path folder) throws IOException {
    for (int trial = 0; trial < 600; trial++) {
      int n = 3 + random.nextInt(6);
      double[] a = matrix(n);
      byte[] bytes = trial % 6 == 0 ? numpy(n, a) : encoded(matrixMarket(n, a));
      Path path = folder.resolve(pick("a.mtx", "a.npy", "a.gz", "a"));
      MatrixFile file =
          MatrixFile.read(Files.write(path, random.nextBoolean() ? Samples.gzip(bytes) : bytes));
      assertThat(file.matrix().entries()).as("trial %d", trial).containsExactly(a);
      assertThat(file.matrix().digest()).isEqualTo(new SymmetricMatrix(n, a).digest());
      assertThat(file.notes()).isEmpty();
    }
  }

  private double[] matrix(int n) {
    double[] scales = {0, 1, 1e20, 1e-150};
    double[] a = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        a[i * n + j] = random.nextGaussian() * scales[i == 0 ? 1 : random.nextInt(4)] + 0.0;
        a[j * n + i] = a[i * n + j];
      }
    }
    return a;
  }

  private String matrixMarket(int n, double[] a) {
    boolean coordinate = random.nextBoolean();
    String symmetry = pick("general", "symmetric", "hermitian");
    boolean general = symmetry.equals("general");
    boolean upper = random.nextBoolean();
    String end = pick("\n", "\r\n", "\r");
    String gap = pick(" ", "\t", "   ");
    List<String> entries = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      for (int i = general ? 0 : j; i < n; i++) {
        String place = upper ? (j + 1) + gap + (i + 1) : (i + 1) + gap + (j + 1);
        if (!coordinate) {
          entries.add(number(a[i * n + j]));
        } else if (a[i * n + j] != 0 || random.nextBoolean()) {
          entries.add(place + gap + number(a[i * n + j]));
        }
      }
    }
    if (coordinate) {
      Collections.shuffle(entries, random);
    }
    String format = coordinate ? "coordinate" : "array";
    StringBuilder text = new StringBuilder(pick("", " ", end) + pick("%%", "%"));
    text.append(
        String.join(gap, "MatrixMarket", "matrix", format, pick("real", "double"), symmetry));
    text.append(end).append(pick("", "% Schrödinger" + end, end));
    text.append(n + gap + n + (coordinate ? gap + entries.size() : ""));
    int perLine = coordinate ? 1 : 1 + random.nextInt(5);
    for (int k = 0; k < entries.size(); k++) {
      text.append(k % perLine > 0 ? gap : pick("", gap, end, " % note", end + "%") + end);
      text.append(pick("", gap)).append(entries.get(k));
    }
    String whole = text.append(pick("", end, end + end)).toString();
    return pick(whole, whole.toUpperCase(Locale.ROOT), whole.toLowerCase(Locale.ROOT));
  }

  private String number(double value) {
    if (value == 0) {
      return pick("0", "-0.0", "0.", ".0", "0.0D+00");
    }
    String c = String.format(Locale.ROOT, pick("%.17e", "%+.17e"), value);
    return pick(Double.toString(value), c, c.replace('e', 'D'), c.replaceFirst("e(.\\d{3})", "$1"));
  }

  private byte[] encoded(String text) {
    String charset = pick("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE");
    String mark = charset.startsWith("UTF") ? pick("", "\uFEFF") : "";
    return (mark + text).getBytes(Charset.forName(charset));
  }

  private byte[] numpy(int n, double[] a) {
    String order = pick("<", ">");
    String size = n + pick("", "L");
    String header =
        "{'descr': '%sf8', 'fortran_order': %s, 'shape': (%s, %s), }\n"
            .formatted(order, pick("True", "False"), size, size);
    byte[] start = ("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.allocate(start.length + Double.BYTES * a.length).put(start);
    bytes.order(order.equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    bytes.asDoubleBuffer().put(a);
    return bytes.array();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
