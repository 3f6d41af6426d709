package dev.descm.bench.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpuNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AMD EPYC (family 23, model 1)                                | AMD EPYC (Zen 1)
          AMD EPYC Processor (family 23, model 49)                     | AMD EPYC (Zen 2)
          AMD EPYC (family 25, model 1)                                | AMD EPYC (Zen 3)
          AMD EPYC (family 25, model 17)                               | AMD EPYC (Zen 4)
          AMD EPYC (family 26, model 2)                                | AMD EPYC (Zen 5)
          AMD EPYC 7763 64-Core Processor (family 25, model 1)         | AMD EPYC 7763
          Intel(R) Xeon(R) Processor @ 2.10GHz (family 6, model 143)   | Intel Xeon (Sapphire Rapids)
          Intel Xeon Processor (Cascadelake) (family 6, model 85)      | Intel Xeon (Cascadelake)
          AMD EPYC (family 99, model 1)                                | AMD EPYC (family 99, model 1)
          aarch64 0x41 0xd0c                                           | Arm Neoverse N1
          Apple M2                                                     | Apple M2
          """)
  void aHiddenModelGoesByItsMicroarchitecture(String recorded, String name) {
    assertThat(CpuNames.of(recorded)).isEqualTo(name);
  }
}
