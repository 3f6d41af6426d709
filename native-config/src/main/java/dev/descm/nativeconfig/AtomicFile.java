package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: into a neighbour, which is then renamed over it. */
public final class AtomicFile {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Creates missing parent folders, keeps permissions, and writes through a symbolic link. */
  public static void write(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device such as /dev/stdout must not be renamed over.
      stream(file, file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling(draftName());
    Folders.createFor(draft);
    try {
      stream(
          file,
          draft,
          out -> {
            // Once it is open, since the mode may forbid writing; and before it holds anything.
            copyAccess(target, draft);
            content.writeTo(out);
          });
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // The user has never heard of the draft.
      throw draft.toString().equals(e.getFile())
          ? new FileSystemException(file.toString(), null, Folders.reason(e))
          : e;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException refused) {
      // Each step takes more privilege than the last, and some file systems allow none.
    }
  }

  private static String draftName() {
    return ".descm-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  private static void stream(Path named, Path opened, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(new NamedOutput(named, Files.newOutputStream(opened)))) {
      content.writeTo(out);
    }
  }
}
