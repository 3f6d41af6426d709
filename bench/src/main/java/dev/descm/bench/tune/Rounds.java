package dev.descm.bench.tune;

import dev.descm.bench.results.Measurement;
import dev.descm.bench.runner.Effort;
import dev.descm.bench.runner.Harness;
import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.runner.Plan;
import dev.descm.bench.runner.Selection;
import dev.descm.bench.trials.Trial;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Runs that follow each other, each planned from the last, under one clock and one progress bar.
 */
final class Rounds {
  /** The share of the limit that a round may take from later ones, to give each row a fork. */
  private static final double OVERRUN = 0.15;

  private final Selection setting;
  private final JmhOptions jmh;
  private final Path root;
  private final Harness.Listener listener;
  private final Budget budget;
  private final Set<String> told = new HashSet<>();

  /**
   * The time for all the rounds.
   *
   * @param started the {@link System#nanoTime} from which it counts
   * @param aim the seconds after which only the first fork of a line-up is still begun
   * @param limit the seconds after which none is
   */
  record Budget(long started, double aim, double limit) {
    double elapsed() {
      return (System.nanoTime() - started) / 1e9;
    }
  }

  /**
   * The setting gives the back ends, their names and the input. Each round is recorded below the
   * root.
   */
  Rounds(Selection setting, JmhOptions jmh, Path root, Harness.Listener listener, Budget budget) {
    this.setting = setting;
    this.jmh = jmh;
    this.root = root;
    this.listener = listener;
    this.budget = budget;
  }

  /** Where rounds are recorded unless the user wants them. */
  static Path inCache() {
    return UserDirectories.cache().resolve("tuning-runs");
  }

  /**
   * Times the trials in turns, in up to so many forks.
   *
   * @param until the share of the aim by which this round should end
   */
  Round run(List<Trial> trials, int forks, double until) throws IOException {
    double limit = Math.min(1, until + OVERRUN) * budget.limit();
    if (trials.isEmpty() || budget.elapsed() >= limit) {
      return Round.NONE;
    }
    Effort effort =
        new Effort(OptionalInt.of(forks), Double.POSITIVE_INFINITY, limit, until * budget.aim());
    Plan plan = Plan.of(setting.with(trials, Set.of()), false, effort, jmh);
    Harness.Result result = Harness.run(plan, root, new Relay(), budget.started());
    Map<Trial, Measurement> rows = new LinkedHashMap<>();
    for (Trial trial : trials) {
      result.run().measurements().stream()
          .filter(row -> row.isOf(plan.named(trial)))
          .forEach(row -> rows.put(trial, row));
    }
    return new Round(result.run(), rows);
  }

  /** Each round would warn of the same things, and fill a bar of its own. */
  private final class Relay implements Harness.Listener {
    @Override
    public void note(String text) {
      if (told.add(text)) {
        listener.note(text);
      }
    }

    @Override
    public void interrupted(Path folder) {
      listener.note("interrupted before the choice was made, so nothing is saved");
    }

    @Override
    public void progress(double share, String step) {
      listener.progress(Math.min(0.99, budget.elapsed() / budget.aim()), step);
    }
  }
}
