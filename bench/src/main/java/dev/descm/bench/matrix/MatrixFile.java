package dev.descm.bench.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Encodings;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A user's matrix, and the file that it came from.
 *
 * @param name the file's name, without folders
 * @param sha256 of the file's bytes as stored, as sha256sum prints it
 * @param notes what the user should be told about how it was read
 */
public record MatrixFile(String name, String sha256, SymmetricMatrix matrix, List<String> notes) {
  private static final String GZIP_MAGIC = "\037\213";
  private static final int BUFFER_BYTES = 1 << 16;

  public MatrixFile {
    notes = List.copyOf(notes);
  }

  /**
   * Reads a Matrix Market or NumPy file, gzipped or not, as its content tells. The file is read
   * once, so it may be a pipe.
   *
   * @throws InvalidInputException if it holds no real symmetric matrix that can be timed
   */
  public static MatrixFile read(Path file) throws IOException {
    String context = "cannot read " + file;
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(context + ": it is a folder; give a .mtx or .npy file");
    }
    MessageDigest hash = SymmetricMatrix.sha256();
    List<String> notes = new ArrayList<>();
    try (InputStream stored = buffered(new DigestInputStream(Files.newInputStream(file), hash));
        InputStream content =
            head(stored).startsWith(GZIP_MAGIC)
                ? buffered(new GZIPInputStream(stored, BUFFER_BYTES))
                : stored) {
      SymmetricMatrix matrix = parse(content, notes::add);
      // Padding after a gzip stream counts in the hash too.
      stored.transferTo(OutputStream.nullOutputStream());
      return new MatrixFile(
          String.valueOf(file.getFileName()),
          HexFormat.of().formatHex(hash.digest()),
          matrix,
          notes);
    } catch (InvalidInputException e) {
      throw e.within(context);
    } catch (EOFException | ZipException e) {
      throw new InvalidInputException(
          context + ": its gzip data is cut short or damaged; copy or download it again");
    }
  }

  private static SymmetricMatrix parse(InputStream in, Consumer<String> notes) throws IOException {
    String head = head(in);
    if (head.startsWith(Numpy.MAGIC)) {
      return Numpy.read(in, notes);
    }
    OtherFormats.refuse(head);
    return MatrixMarket.read(
        new InputStreamReader(in, Encodings.markedBy(head.getBytes(ISO_8859_1))), notes);
  }

  /** The first bytes, one to a character. They are left in the stream. */
  private static String head(InputStream in) throws IOException {
    in.mark(OtherFormats.HEAD_BYTES);
    byte[] head = in.readNBytes(OtherFormats.HEAD_BYTES);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  private static InputStream buffered(InputStream in) {
    // A pipe's channel throws when asked what is available, and an answer of 0 would make
    // GZIPInputStream stop after the first of several members.
    InputStream alwaysReady =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new BufferedInputStream(alwaysReady, BUFFER_BYTES);
  }
}
