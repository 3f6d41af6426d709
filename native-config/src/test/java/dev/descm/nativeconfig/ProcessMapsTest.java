package dev.descm.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ProcessMapsTest {
  @Test
  void aFileThatWasReplacedKeepsItsName(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a library"), new byte[100]).toRealPath();
    MappedByteBuffer mapped;
    try (FileChannel channel = FileChannel.open(file)) {
      mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, 100);
    }
    AtomicFile.write(file, out -> out.write(1));

    long address = Pointer.nativeValue(Native.getDirectBufferPointer(mapped));
    try {
      assertThat(ProcessMaps.fileAt(address)).contains(file.toString());
    } finally {
      Reference.reachabilityFence(mapped);
    }
  }
}
