package example;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Hashes a block of random bytes, in JMH's default mode, which is throughput. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Digest {
  @Param("4096")
  public int size;

  private byte[] block;
  private MessageDigest digest;

  @Setup
  public void prepare() throws NoSuchAlgorithmException {
    block = new byte[size];
    new Random(1).nextBytes(block);
    digest = MessageDigest.getInstance("SHA-512");
  }

  @Benchmark
  public byte[] sha512() {
    return digest.digest(block);
  }
}
