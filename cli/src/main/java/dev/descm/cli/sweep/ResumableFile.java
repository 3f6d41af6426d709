package dev.descm.cli.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.descm.cli.energies.EnergyCells;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.AtomicFile;
import dev.descm.nativeconfig.Folders;
import dev.descm.nativeconfig.NamedOutput;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;

/**
 * A sweep's CSV file, which grows as problems are solved. A kill can cut it anywhere, so it is good
 * up to its last whole problem. Nothing is written until all of it is known to belong to this
 * sweep.
 */
public final class ResumableFile implements Closeable {
  private static final double SAME_ENERGY = 1e-11;

  private final Path file;
  private final boolean fillsAnyGap;
  private FileChannel channel;

  /**
   * The good part of the file.
   *
   * @param next the number, from 0, of the first problem after it
   * @param gaps how many problems it lacks that are to be filled in
   */
  record Contents(long bytes, long next, long inaccurate, long gaps) {}

  /**
   * What the file is to hold: so many levels of the problems from {@code start} to before {@code
   * end}.
   */
  record Expected(
      String header,
      String id,
      int firstLevel,
      int levels,
      int optionalColumns,
      long start,
      long end) {}

  /** A level in the file, of the problem with this number from 0. */
  record StoredLevel(long index, double energy, double error) {
    /** Another CPU changes an energy's last digits, and an error where rounding makes it. */
    boolean isLike(LevelText level) {
      double other = Double.parseDouble(level.error());
      return Math.abs(Double.parseDouble(level.energy()) - energy)
              <= SAME_ENERGY * Math.abs(energy) + Math.min(error, other) / 100
          && Math.abs(other - error) <= Math.min(error, other) / 2;
    }
  }

  /** Tells whether a problem can have fewer levels than were asked for. */
  interface EarlyEnd {
    boolean isPossible(long index, int levels);
  }

  /** Solves every gap and fills it. */
  interface Filler {
    void fill(Gaps gaps) throws IOException;
  }

  /**
   * Opens the file, or creates it, for this process alone.
   *
   * @param fillsAnyGap whether to fill in absent problems that are not listed as refused, too
   */
  public ResumableFile(Path file, boolean fillsAnyGap) throws IOException {
    this.file = file;
    this.fillsAnyGap = fillsAnyGap;
    Folders.createFor(file);
    this.channel = openAlone(file);
  }

  private static FileChannel openAlone(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
    if (isLockedByAnother(channel)) {
      channel.close();
      throw new InvalidInputException(
          "another sweep is writing " + file + "; give each shard its own --out");
    }
    return channel;
  }

  private static boolean isLockedByAnother(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  public void empty() throws IOException {
    channel.truncate(0);
  }

  RefusedRows refusedRows(String id) {
    return new RefusedRows(file, id);
  }

  /** Empty unless the file has a whole first row that may be of this sweep. */
  Optional<StoredLevel> firstLevel(Expected sweep) throws IOException {
    BufferedReader lines = new BufferedReader(Channels.newReader(channel.position(0), ISO_8859_1));
    String line = lines.readLine() == null ? null : lines.readLine();
    if (line == null || !line.endsWith(sweep.id)) {
      return Optional.empty();
    }
    String[] cells = ownCells(line, sweep);
    try {
      return Optional.of(
              new StoredLevel(
                  Long.parseLong(cells[5]) - 1,
                  Double.parseDouble(cells[1]),
                  Double.parseDouble(cells[2])))
          .filter(level -> level.index() >= sweep.start && level.index() < sweep.end);
    } catch (NumberFormatException edited) {
      return Optional.empty();
    }
  }

  /**
   * Reads the whole file.
   *
   * @param isBad whether an absent problem still has no answer, which excuses it
   */
  Contents check(Expected sweep, LongPredicate isBad, EarlyEnd early) throws IOException {
    try (RefusedRows.Cursor refused = refusedRows(sweep.id).new Cursor()) {
      return check(sweep, isBad, early, due(refused));
    }
  }

  private Gaps.Due due(RefusedRows.Cursor refused) {
    return index -> fillsAnyGap || refused.lists(index);
  }

  private Contents check(Expected sweep, LongPredicate isBad, EarlyEnd early, Gaps.Due due)
      throws IOException {
    byte[] header = sweep.header.getBytes(UTF_8);
    long size = channel.size();
    if (!agreesWith(header)) {
      // Stored files may lack the apostrophe before a name with a full-width sign.
      header = sweep.header.replaceAll("'(?=[＝＋－＠﹦﹢﹣﹫])", "").getBytes(UTF_8);
      if (!agreesWith(header)) {
        throw foreign("its columns differ");
      }
    }
    if (size < header.length) {
      return new Contents(0, sweep.start, 0, 0);
    }
    // In Latin-1 a character is a byte, which keeps the count of bytes simple.
    BufferedReader lines =
        new BufferedReader(Channels.newReader(channel.position(header.length), ISO_8859_1));
    Contents good = new Contents(header.length, sweep.start, 0, 0);
    long gaps = 0;
    long bytes = header.length;
    boolean inaccurate = false;
    int level = 0;
    for (String line = lines.readLine();
        line != null && bytes + line.length() < size;
        line = lines.readLine()) {
      String[] cells = ownCells(line, sweep);
      long index = Long.parseLong(cells[5]) - 1;
      // Only the start of a later problem shows that one with few bound states is whole.
      if (level > 0
          && index > good.next()
          && cells[0].equals(Integer.toString(sweep.firstLevel))
          && early.isPossible(good.next(), level)) {
        good = new Contents(bytes, good.next() + 1, good.inaccurate() + (inaccurate ? 1 : 0), gaps);
        level = 0;
      }
      if (index < good.next()
          || index >= sweep.end
          || !cells[0].equals(Integer.toString(sweep.firstLevel + level))
          || (level > 0 && index != good.next())) {
        throw foreign("it has another shard's rows, or was edited near row " + cells[5]);
      }
      for (long absent = good.next(); level == 0 && absent < index; absent++) {
        if (due.test(absent)) {
          gaps++;
        } else if (!isBad.test(absent)) {
          throw foreign(
              "it lacks row " + (absent + 1) + ", so it is another shard's or was edited",
              ", or add --fill to solve the rows it lacks");
        }
      }
      good = new Contents(good.bytes(), index, good.inaccurate(), gaps);
      bytes += line.length() + 1;
      inaccurate = (level > 0 && inaccurate) || cells[4].equals(EnergyCells.INACCURATE);
      level = (level + 1) % sweep.levels;
      if (level == 0) {
        good = new Contents(bytes, index + 1, good.inaccurate() + (inaccurate ? 1 : 0), gaps);
      }
    }
    return good;
  }

  /** Whether the file starts with these bytes, as far as it goes. */
  private boolean agreesWith(byte[] start) throws IOException {
    ByteBuffer head = ByteBuffer.allocate((int) Math.min(channel.size(), start.length));
    channel.read(head, 0);
    return head.flip().equals(ByteBuffer.wrap(start, 0, head.limit()));
  }

  /** A row's last cells, which are never quoted, without the optional ones. */
  private String[] ownCells(String line, Expected sweep) {
    String[] cells = line.split(",", -1);
    int own = RowFormat.OWN_COLUMNS.size() + sweep.optionalColumns;
    String found = cells[cells.length - 1];
    if (found.matches("v[0-9]+-.*") && !found.startsWith(SweepId.VERSION)) {
      throw foreign("it has a newer format");
    }
    if (cells.length < own
        || !found.equals(sweep.id)
        || !cells[cells.length - 2].matches("[0-9]{1,18}")) {
      throw foreign("its formula, parameters or options differ");
    }
    int trailing = cells.length - RowFormat.TRAILING_COLUMNS;
    System.arraycopy(
        cells, trailing, cells, trailing - sweep.optionalColumns, RowFormat.TRAILING_COLUMNS);
    return Arrays.copyOfRange(cells, cells.length - own, cells.length - sweep.optionalColumns);
  }

  private InvalidInputException foreign(String why) {
    return foreign(why, "");
  }

  private InvalidInputException foreign(String why, String otherCure) {
    return new InvalidInputException(
        file
            + " is from a different sweep: "
            + why
            + "; it was left untouched, so choose another --out"
            + otherCure);
  }

  /**
   * Cuts off what follows the good part, fills its gaps, and returns a stream that continues it.
   */
  OutputStream appendAfter(Contents good, Expected sweep, Filler filler) throws IOException {
    channel.truncate(good.bytes());
    refusedRows(sweep.id).keepBefore(good.bytes() == 0 ? 0 : good.next());
    if (good.gaps() > 0) {
      try (RefusedRows.Cursor refused = refusedRows(sweep.id).new Cursor()) {
        AtomicFile.write(
            file,
            copy -> {
              Gaps gaps = new Gaps(channel, sweep.start, good.next(), due(refused), copy);
              filler.fill(gaps);
              gaps.copyTheRest();
              // Windows does not replace a file that is locked.
              channel.close();
            });
      }
      channel = openAlone(file);
    }
    OutputStream out =
        new NamedOutput(file, Channels.newOutputStream(channel.position(channel.size())));
    if (good.bytes() == 0) {
      out.write(sweep.header.getBytes(UTF_8));
    }
    return out;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
