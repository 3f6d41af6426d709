package dev.descm.bench.versus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Benchmarks as a user would write them, which tell a file what was done to them. */
public final class Samples {
  private Samples() {}

  static void tell(String event) throws IOException {
    Files.writeString(
        Path.of(System.getProperty("diary")),
        System.getProperty("side") + " " + event + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  @State(Scope.Benchmark)
  @Threads(2)
  @Fork(jvmArgs = "-Dmain=1", jvmArgsAppend = "-Dlast=2")
  public static class Plain {
    @Param({"a b", "c"})
    public String word;

    @Setup
    public void start() throws IOException {
      tell("start " + word + " " + System.getProperty("main") + System.getProperty("last"));
    }

    @Benchmark
    public int hash() {
      return word.hashCode();
    }

    @TearDown
    public void end() throws IOException {
      tell("end " + word);
    }
  }

  @State(Scope.Thread)
  public static class Refilled {
    @Setup(Level.Iteration)
    public void open() throws IOException {
      tell("opens");
    }

    @TearDown(Level.Iteration)
    public void close() throws IOException {
      tell("closes");
    }
  }

  @State(Scope.Thread)
  public static class Holder {
    @Setup
    public void take(Refilled unused) {}
  }

  @Warmup(iterations = 1, time = 20, timeUnit = TimeUnit.MILLISECONDS)
  @Measurement(iterations = 6, time = 20, timeUnit = TimeUnit.MILLISECONDS)
  public static class Whole {
    @Benchmark
    public void refilled(Holder unused) {}

    @Benchmark
    @BenchmarkMode({Mode.SampleTime, Mode.Throughput})
    public void twoModes(Holder unused) {}

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    public void once() throws IOException {
      tell("shot");
    }
  }

  public static class Troubled {
    @Benchmark
    public void fails() {
      if (System.getProperty("side").equals("B")) {
        throw new IllegalStateException("the widget is bent");
      }
    }

    @Benchmark
    public void hangs() {
      while (System.getProperty("side").equals("A")) {
        LockSupport.park();
      }
    }
  }
}
