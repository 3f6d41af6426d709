package dev.descm.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.cli.energies.Cures;
import dev.descm.cli.energies.Readout;
import dev.descm.cli.energies.Wanted;
import dev.descm.cli.sweep.Gaps.Gap;
import dev.descm.cli.sweep.Problems.Posed;
import dev.descm.cli.sweep.Problems.RawProblem;
import dev.descm.core.BoundStates;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.document.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a sweep's problems. Nothing written depends on the number of threads. */
public final class Sweep {
  private static final int MOST_ROWS_PER_BATCH = 4096;

  private static final int MOST_RECOUNTS = 200;
  private static final int MOST_REMARKS = 20;

  private final Problems problems;
  private final Recipe recipe;
  private final Wanted levels;
  private final InOrder workers;
  private final RowFormat format;
  private final Consumer<String> notes;
  private final DoubleConsumer progress;
  private boolean hasWritten;
  private long badRows;
  private long inaccurateRows;
  private boolean lackedMemory;
  private long recounted;
  private long shortRows;
  private final Set<String> told = new HashSet<>();

  /** {@code refused} numbers those of the bad problems that a larger heap may solve. */
  private record Batch(
      byte[] rows,
      List<String> bad,
      List<String> inaccurate,
      List<Long> refused,
      List<Remark> remarks) {}

  private record Remark(String where, String text, Optional<BoundStates.Kind> count) {}

  private record Missing(Gap gap, RawProblem problem) {}

  private record Filling(Missing missing, Batch solved) {}

  /** Everything that decides the rows, besides the problems; {@code digits} is 0 for doubles. */
  public record Recipe(String id, String title, Wanted levels, int digits, Readout readout) {}

  public Sweep(
      Problems problems,
      Recipe recipe,
      Format format,
      int threads,
      Consumer<String> notes,
      DoubleConsumer progress) {
    this.problems = problems;
    this.recipe = recipe;
    this.levels = recipe.levels();
    this.workers = new InOrder(threads, MOST_ROWS_PER_BATCH / levels.expected());
    this.format = RowFormat.of(format, problems, recipe);
    this.notes = notes;
    this.progress = progress;
  }

  public long badRows() {
    return badRows;
  }

  /** The problems that surely have fewer bound states than were asked for. */
  public long shortRows() {
    return levels.isAll() ? 0 : shortRows;
  }

  public long inaccurateRows() {
    return inaccurateRows;
  }

  /** Writes a shard from its start. */
  public void run(Shard shard, OutputStream out) throws IOException {
    out.write(format.opening().getBytes(UTF_8));
    solve(shard.start(problems.count()), shard.end(problems.count()), out, null);
    out.write(format.closing().getBytes(UTF_8));
    out.flush();
  }

  /** Writes what a CSV file of this shard still lacks. */
  public void complete(Shard shard, ResumableFile file, String id) throws IOException {
    long start = shard.start(problems.count());
    long end = shard.end(problems.count());
    ResumableFile.Expected expected =
        new ResumableFile.Expected(
            format.opening(),
            id,
            levels.first(),
            levels.count(),
            problems.optionalColumns().size(),
            start,
            end);
    boolean isOfSpline = problems.areOfTable() && startsOtherwise(file, expected);
    ResumableFile.Contents done;
    try (Problems.Cursor cursor = problems.new Cursor()) {
      done =
          file.check(
              expected,
              index -> hasNoRows(cursor.at(index)),
              (index, count) -> isOfSpline || mayEndAfter(cursor.at(index), count));
    }
    inaccurateRows += done.inaccurate();
    if (done.next() > start) {
      notes.accept("resuming after row " + done.next());
      if (isOfSpline) {
        notes.accept(
            "the rows in the file are kept, but the new ones are interpolated otherwise than by the release that wrote them");
      }
    }
    OutputStream out = file.appendAfter(done, expected, gaps -> fill(gaps, done.gaps()));
    RefusedRows refused = file.refusedRows(id);
    solve(done.next(), end, out, refused);
    if (!lackedMemory) {
      refused.clear();
    }
  }

  /**
   * Whether the file's first level is not what its problem gives now. Releases with a spline wrote
   * such.
   */
  private boolean startsOtherwise(ResumableFile file, ResumableFile.Expected expected)
      throws IOException {
    ResumableFile.StoredLevel stored = file.firstLevel(expected).orElse(null);
    if (stored == null) {
      return false;
    }
    try (Problems.Cursor cursor = problems.new Cursor()) {
      Posed posed = problems.pose(cursor.at(stored.index()));
      return Answer.of(posed, recipe).entries().stream().limit(1).noneMatch(stored::isLike);
    } catch (InvalidInputException nowRefused) {
      return true;
    }
  }

  /** Whether a problem can have just so many bound states. Only the first few are solved to see. */
  private boolean mayEndAfter(RawProblem problem, int count) {
    if (recounted++ >= MOST_RECOUNTS) {
      return true;
    }
    return new String(solve(List.of(problem)).rows(), UTF_8).lines().count() <= count;
  }

  private boolean hasNoRows(RawProblem problem) {
    Batch again = solve(List.of(problem));
    if (again.rows().length > 0) {
      return false;
    }
    report(again);
    return true;
  }

  private void fill(Gaps gaps, long count) throws IOException {
    try (Problems.Cursor cursor = problems.new Cursor()) {
      workers.<Missing, List<Filling>>run(
          0,
          count,
          number -> {
            Gap gap = gaps.next();
            return new Missing(gap, cursor.at(gap.index()));
          },
          batch ->
              batch.stream().map(one -> new Filling(one, solve(List.of(one.problem())))).toList(),
          (fillings, next) -> {
            for (Filling one : fillings) {
              gaps.fill(one.missing().gap(), one.solved().rows());
              if (one.solved().rows().length > 0) {
                notes.accept(
                    problems.locate(one.missing().problem())
                        + ": it was left out before, and is solved now");
              }
              report(one.solved());
            }
            progress.accept((double) next / count);
          });
    }
  }

  private void solve(long start, long end, OutputStream out, @Nullable RefusedRows refused)
      throws IOException {
    try (Problems.Cursor cursor = problems.new Cursor()) {
      workers.run(
          start,
          end,
          cursor::at,
          this::solve,
          (solved, next) -> {
            if (refused != null) {
              refused.add(solved.refused());
            }
            write(solved.rows(), out);
            report(solved);
            progress.accept((double) (next - start) / (end - start));
          });
    }
  }

  private void write(byte[] rows, OutputStream out) throws IOException {
    if (rows.length > 0) {
      int dropped = hasWritten ? 0 : format.leadingSeparator();
      out.write(rows, dropped, rows.length - dropped);
      hasWritten = true;
    }
  }

  private void report(Batch batch) {
    batch.bad().forEach(notes);
    batch.inaccurate().forEach(notes);
    for (Remark remark : batch.remarks()) {
      if (remark.count().equals(Optional.of(BoundStates.Kind.EXACT))) {
        shortRows++;
      } else if (remark.count().isPresent()
          || (told.size() < MOST_REMARKS && told.add(remark.text()))) {
        notes.accept(remark.where() + ": " + remark.text());
      }
    }
    badRows += batch.bad().size();
    inaccurateRows += batch.inaccurate().size();
    lackedMemory |= !batch.refused().isEmpty();
  }

  private Batch solve(List<RawProblem> batch) {
    StringBuilder text =
        new StringBuilder(96 * Math.min(levels.expected(), MOST_ROWS_PER_BATCH) * batch.size());
    List<String> bad = new ArrayList<>();
    List<String> inaccurate = new ArrayList<>();
    List<Long> refused = new ArrayList<>();
    List<Remark> remarks = new ArrayList<>();
    for (RawProblem problem : batch) {
      try {
        Posed posed = problems.pose(problem);
        Answer answer = Answer.of(posed, recipe);
        format.append(text, problem.index() + 1, posed.cells(), answer.entries());
        answer.shortfall().ifPresent(why -> inaccurate.add(problems.locate(problem) + ": " + why));
        for (String note : answer.notes()) {
          remarks.add(new Remark(problems.locate(problem), note, answer.countIn(note)));
        }
      } catch (InvalidInputException e) {
        bad.add(problems.locate(problem) + ": " + Cures.explain(e));
        if (e.reason() == Reason.HEAP_TOO_SMALL) {
          refused.add(problem.index());
        }
      } catch (OutOfMemoryError e) {
        bad.add(problems.locate(problem) + ": out of memory; allow more with DESCM_OPTS=-Xmx8g");
        refused.add(problem.index());
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (RuntimeException | StackOverflowError e) {
        bad.add(problems.locate(problem) + ": internal error: " + e);
      }
    }
    return new Batch(text.toString().getBytes(UTF_8), bad, inaccurate, refused, remarks);
  }
}
