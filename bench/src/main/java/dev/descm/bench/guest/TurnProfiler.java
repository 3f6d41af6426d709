package dev.descm.bench.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Holds a fork before each iteration until descm gives it its turn, and then tells what the turn
 * took. JMH runs an internal profiler inside the fork, so the benchmark needs no change.
 */
public final class TurnProfiler implements InternalProfiler {
  /** A system property with descm's port on the loopback interface. */
  public static final String PORT = "descm.versus.port";

  /** A system property with the word by which descm knows this fork. */
  public static final String TOKEN = "descm.versus.token";

  /**
   * Sent before an iteration, with its type. The answer is how many are to follow it, or {@link
   * #OPEN}; and a quiet core to {@link Evidence#await}.
   */
  public static final String READY = "ready";

  /** Sent after an iteration, with its figures and its {@link Evidence}. */
  public static final String TURN = "turn";

  public static final int OPEN = -1;

  private final BlockingQueue<List<String>> answers = new LinkedBlockingQueue<>();
  private final Map<IterationType, Integer> begun = new EnumMap<>(IterationType.class);
  private @Nullable Socket toDescm;
  private volatile boolean isDone;
  private Evidence.@Nullable Span inPlaceOfWorkers;
  private long collectionsBefore;

  /** The host makes one too, only to see that it can. */
  public TurnProfiler() {}

  @Override
  public String getDescription() {
    return "Takes turns with the fork of another side";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (toDescm == null) {
        connect();
      }
      int number = begun.merge(iteration.getType(), 1, Integer::sum);
      send(List.of(READY, iteration.getType()));
      List<String> answer = answers.take();
      int toFollow = Integer.parseInt(answer.get(0));
      Evidence.await(answer.get(1));
      if (toFollow != OPEN) {
        setCount(iteration, number + toFollow);
      }
    } catch (IOException | InterruptedException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot take turns", e);
    }
    collectionsBefore = collections();
    // A benchmark may bring an executor of its own. This thread's core then has to stand in.
    boolean hasWorkers =
        "CUSTOM".equals(System.getProperty("jmh.executor"))
            && Workers.class.getName().equals(System.getProperty("jmh.executor.class"));
    inPlaceOfWorkers = hasWorkers ? null : Evidence.Span.open();
  }

  private void connect() throws IOException {
    // This compiles the probe, before the benchmark fills the compiler's queue.
    Evidence.await("");
    collections();
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger(PORT));
    socket.setTcpNoDelay(true);
    toDescm = socket;
    BufferedReader fromDescm =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    Thread listener = new Thread(() -> listen(fromDescm), "descm-turns");
    listener.setDaemon(true);
    listener.start();
    send(List.of(System.getProperty(TOKEN), ProcessHandle.current().pid()));
  }

  /** When descm hangs up, the log gets what the workers were doing, and the fork ends. */
  private void listen(BufferedReader fromDescm) {
    try {
      fromDescm.lines().map(Words::in).forEach(answers::add);
    } finally {
      if (!isDone) {
        Thread.getAllStackTraces().forEach(TurnProfiler::logIfWorker);
        Runtime.getRuntime().halt(1);
      }
    }
  }

  private static void logIfWorker(Thread thread, StackTraceElement[] stack) {
    if (thread.getName().contains("jmh-worker")) {
      System.err.println("When descm ended this fork, " + thread.getName() + " was");
      Stream.of(stack).forEach(frame -> System.err.println("\tat " + frame));
    }
  }

  /** JMH fixes its counts before a fork starts, but reads them anew for each iteration. */
  private static void setCount(IterationParams iteration, int count)
      throws ReflectiveOperationException {
    Field field =
        Stream.<Class<?>>iterate(iteration.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(each -> each.getName().equals("count"))
            .findFirst()
            .orElseThrow(() -> new NoSuchFieldException("this JMH keeps no count of iterations"));
    field.setAccessible(true);
    field.setInt(iteration, count);
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (inPlaceOfWorkers != null) {
      inPlaceOfWorkers.close();
    }
    // An iteration that failed has no score, and JMH ends the fork.
    if (!result.getRawPrimaryResults().isEmpty()) {
      double score = result.getPrimaryResult().getScore();
      double units =
          benchmark.getMode() == Mode.Throughput ? benchmark.getThreads() / score : score;
      CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
      List<Object> words =
          new ArrayList<>(
              List.of(
                  TURN,
                  units * benchmark.getTimeUnit().toNanos(1) / iteration.getBatchSize(),
                  result.getMetadata().getMeasuredOps(),
                  benchmark.getThreads(),
                  collections() > collectionsBefore,
                  compiler == null ? 0 : compiler.getTotalCompilationTime()));
      words.addAll(Evidence.take());
      try {
        send(words);
        if (begun.getOrDefault(IterationType.MEASUREMENT, -1)
            == benchmark.getMeasurement().getCount()) {
          // A JVM is slow to end while a thread is blocked in a read.
          isDone = true;
          Objects.requireNonNull(toDescm).shutdownInput();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return List.of();
  }

  private void send(List<?> words) throws IOException {
    Objects.requireNonNull(toDescm).getOutputStream().write(Words.line(words).getBytes(UTF_8));
  }

  private static long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      count += collector.getCollectionCount();
    }
    return count;
  }
}
