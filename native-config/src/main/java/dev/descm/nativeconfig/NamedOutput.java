package dev.descm.nativeconfig;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A stream whose failures name its file. The JDK's own say only "No space left on device". */
public final class NamedOutput extends OutputStream {
  private final Path file;
  private final OutputStream out;

  private interface Action {
    void run() throws IOException;
  }

  public NamedOutput(Path file, OutputStream out) {
    this.file = file;
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    naming(() -> out.write(value));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    naming(() -> out.write(bytes, offset, length));
  }

  @Override
  public void flush() throws IOException {
    naming(out::flush);
  }

  @Override
  public void close() throws IOException {
    naming(out::close);
  }

  private void naming(Action action) throws IOException {
    try {
      action.run();
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }
}
