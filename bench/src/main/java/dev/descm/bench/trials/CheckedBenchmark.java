package dev.descm.bench.trials;

import dev.descm.bench.timing.Player;
import dev.descm.bench.timing.Workload;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * A suite's class. JMH can run one of its methods in a fork alone, and {@link PairedBenchmark} can
 * run the same method in turns with others. Either way the answer is checked before and after.
 */
@State(Scope.Thread)
public abstract class CheckedBenchmark {
  /** In place of a method's name: the total, with its phases timed inside the same calls. */
  protected static final String IN_LAPS = "laps";

  /** A system property with the encoded trial, for a fork that JMH times alone. */
  public static final String TRIAL = "descm.trial";

  /**
   * As in a {@link Trial}. JMH does not know these two, so a row's name is the same without them.
   */
  protected String driver = "";

  protected String input = "";

  private @Nullable Supplier<?> call;
  private Player alone;

  protected CheckedBenchmark() {}

  /** Sets up for the parameters in the public fields, and returns that benchmark method. */
  protected abstract Workload prepare(String method);

  /** The workload of this call, which a JMH method can then make by {@link #call}. */
  protected final <T> Workload timing(Supplier<T> prepared, Consumer<T> check) {
    call = prepared;
    return Workload.of(prepared, check);
  }

  protected final Object call() {
    return Objects.requireNonNull(call).get();
  }

  @Setup
  public void prepareAlone(BenchmarkParams params) {
    String name = params.getBenchmark();
    Optional.ofNullable(System.getProperty(TRIAL))
        .map(Trial::decode)
        .ifPresent(this::takeUndeclared);
    ForkLog.nameCollector();
    ForkLog.turnTo(0);
    alone =
        Player.checked(
            prepare(name.substring(name.lastIndexOf('.') + 1)), "", Player.Threading.ONE);
    ForkLog.warmUp(List.of(alone));
  }

  @TearDown
  public void checkAfterwards() {
    alone.takeTurn();
    alone.checkAgain();
  }

  /** An instance with the trial's parameters in its fields, as JMH would set them. */
  static CheckedBenchmark of(Trial trial) {
    Class<? extends CheckedBenchmark> type = trial.suite().type();
    try {
      CheckedBenchmark instance = type.getConstructor().newInstance();
      for (Map.Entry<String, Object> parameter : trial.fields().entrySet()) {
        type.getField(parameter.getKey()).set(instance, parameter.getValue());
      }
      instance.takeUndeclared(trial);
      return instance;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot set up " + trial, e);
    }
  }

  private void takeUndeclared(Trial trial) {
    driver = trial.driver();
    input = trial.input();
  }
}
