package dev.descm.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLapackTest {
  @TempDir Path folder;

  @Test
  void theEmbeddedLibraryIsReallyLoadedEvenAfterTheJavaOne() throws Exception {
    assertThat(Netlib.f2j().dlamch("E")).isEqualTo(0x1p-53);
    NativeLapack library = NativeLapack.load("openblas");
    assertThat(library.routines().dlamch("E")).isEqualTo(0x1p-53);
    assertThat(library.info().version()).isEqualTo("OpenBLAS 0.3.31");
    assertThat(library.info().kernel()).isNotBlank();
    assertThat(library.info().path()).contains("libopenblas");
  }

  @Test
  void onlyALoneCallerGetsSeveralThreads() throws Exception {
    NativeLapack library = NativeLapack.load("openblas");
    library.run(2, () -> assertThat(library.threads()).isEqualTo(2));
    assertThat(library.threads()).isEqualTo(1);
    library.run(
        1,
        () ->
            CompletableFuture.runAsync(
                    () -> library.run(2, () -> assertThat(library.threads()).isEqualTo(1)))
                .join());
  }

  @Test
  void aSecondLibraryIsRefused() throws Exception {
    NativeLapack.load("openblas");
    assertThatThrownBy(() -> NativeLapack.load("system"))
        .hasMessageContaining("one native library");
  }

  @Test
  void aFileThatIsNotLapackIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("libtext.so"), "not a library");
    assertThatThrownBy(() -> SharedLibrary.open(text.toString()))
        .hasMessageContaining("cannot load");
    String zip =
        Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("zip")).toString();
    assertThatThrownBy(() -> SharedLibrary.open(zip)).hasMessageContaining("no dsyevr");
  }

  @Test
  void aTruncatedCacheIsRepaired() throws Exception {
    Path library = EmbeddedOpenBlas.unpack(folder);
    long size = Files.size(library);
    Files.write(library, new byte[10]);
    assertThat(EmbeddedOpenBlas.unpack(folder)).hasSize(size);
  }
}
