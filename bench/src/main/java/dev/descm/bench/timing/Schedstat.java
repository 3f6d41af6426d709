package dev.descm.bench.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Linux's account of one thread: the nanoseconds that it ran, and those that it waited for a core.
 * Both read 0 on other systems, and once the thread has ended.
 */
final class Schedstat implements AutoCloseable {
  private static final ThreadLocal<Schedstat> OWN =
      ThreadLocal.withInitial(() -> new Schedstat(new File("/proc/thread-self")));

  private final byte[] line = new byte[80];
  private final @Nullable RandomAccessFile file;

  /** Keeps the file open, so that a reading takes a microsecond and allocates nothing. */
  Schedstat(File thread) {
    file = open(new File(thread, "schedstat"));
  }

  /** It stays open for as long as the thread lives. */
  static Schedstat ofThisThread() {
    return OWN.get();
  }

  private static @Nullable RandomAccessFile open(File file) {
    try {
      return new RandomAccessFile(file, "r");
    } catch (IOException absent) {
      return null;
    }
  }

  /** A figure summed over the threads of this process whose names pass the test. */
  static long sum(Predicate<String> name, ToLongFunction<Schedstat> figure) {
    long sum = 0;
    File[] threads = new File("/proc/self/task").listFiles();
    for (File thread : threads == null ? new File[0] : threads) {
      if (name.test(nameOf(thread))) {
        try (Schedstat account = new Schedstat(thread)) {
          sum += figure.applyAsLong(account);
        }
      }
    }
    return sum;
  }

  private static String nameOf(File thread) {
    try (InputStream in = new FileInputStream(new File(thread, "comm"))) {
      return new String(in.readNBytes(80), ISO_8859_1);
    } catch (IOException threadEnded) {
      return "";
    }
  }

  long ran() {
    return field(0);
  }

  long waited() {
    return field(1);
  }

  private long field(int index) {
    int length = read();
    long value = 0;
    for (int at = 0, field = 0; at < length && field <= index; at++) {
      if (line[at] == ' ') {
        field++;
      } else if (field == index) {
        value = 10 * value + (line[at] - '0');
      }
    }
    return value;
  }

  private int read() {
    if (file == null) {
      return 0;
    }
    try {
      file.seek(0);
      return file.read(line);
    } catch (IOException threadEnded) {
      return 0;
    }
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
