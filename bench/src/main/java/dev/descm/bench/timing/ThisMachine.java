package dev.descm.bench.timing;

import com.sun.management.ThreadMXBean;
import dev.descm.nativeconfig.Cores;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;

/** The machine that this JVM runs on. Only Linux tells how long a thread waited for a core. */
enum ThisMachine implements Machine {
  INSTANCE;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<GarbageCollectorMXBean> COLLECTORS =
      ManagementFactory.getGarbageCollectorMXBeans();

  /** Windows counts a thread's time in ticks of 16 ms, which is longer than a turn. */
  private static final boolean FINE_THREAD_CLOCK =
      THREADS.isCurrentThreadCpuTimeSupported()
          && !System.getProperty("os.name").startsWith("Windows");

  private static final ThreadLocal<Optional<Cores>> CORES =
      ThreadLocal.withInitial(Cores::ofThisThread);

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public long waited() {
    return Schedstat.ofThisThread().waited();
  }

  @Override
  public long waitedByAllThreads() {
    return Schedstat.sum(name -> true, Schedstat::waited);
  }

  @Override
  public long onCore() {
    return FINE_THREAD_CLOCK ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
  }

  @Override
  public long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : COLLECTORS) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  @Override
  public Probe probe() {
    return Probe.take();
  }

  @Override
  public void tryAnotherCore() {
    CORES.get().ifPresent(Cores::moveOn);
  }
}
