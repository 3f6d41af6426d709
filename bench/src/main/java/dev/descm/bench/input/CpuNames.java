package dev.descm.bench.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Short names for processors, from the model that a run recorded. */
public final class CpuNames {
  private static final Pattern FAMILY_AND_MODEL =
      Pattern.compile("(.*) \\(family (\\d{1,4}), model (\\d{1,4})\\)");

  /** A range of x86 models. A family's number belongs to one maker. */
  private record Models(int family, int first, int last, String name) {}

  private static final List<Models> X86 =
      List.of(
          new Models(23, 0x00, 0x2f, "Zen 1"),
          new Models(23, 0x30, 0xaf, "Zen 2"),
          new Models(25, 0x00, 0x0f, "Zen 3"),
          new Models(25, 0x10, 0x1f, "Zen 4"),
          new Models(25, 0x20, 0x5f, "Zen 3"),
          new Models(25, 0x60, 0xaf, "Zen 4"),
          new Models(26, 0x00, 0x4f, "Zen 5"),
          new Models(26, 0x60, 0x7f, "Zen 5"),
          new Models(6, 63, 63, "Haswell"),
          new Models(6, 79, 79, "Broadwell"),
          new Models(6, 85, 85, "Skylake or Cascade Lake"),
          new Models(6, 106, 108, "Ice Lake"),
          new Models(6, 143, 143, "Sapphire Rapids"),
          new Models(6, 173, 174, "Granite Rapids"),
          new Models(6, 207, 207, "Emerald Rapids"));

  private static final Map<String, String> ARM =
      Map.of(
          "aarch64 0x41 0xd0c", "Arm Neoverse N1",
          "aarch64 0x41 0xd40", "Arm Neoverse V1",
          "aarch64 0x41 0xd49", "Arm Neoverse N2",
          "aarch64 0x41 0xd4f", "Arm Neoverse V2");

  private CpuNames() {}

  /** Virtual machines hide a model's number, and its microarchitecture then stands for it. */
  public static String of(String recorded) {
    String plain =
        recorded
            .replaceAll("(?i)\\((R|TM)\\)| CPU| @ [\\d.]+ ?GHz|( \\d+-Core)? Processor", "")
            .replaceAll("\\s+", " ")
            .strip();
    Matcher x86 = FAMILY_AND_MODEL.matcher(plain);
    if (!x86.matches()) {
      return ARM.getOrDefault(plain, plain);
    }
    String brand = x86.group(1);
    int family = Integer.parseInt(x86.group(2));
    int model = Integer.parseInt(x86.group(3));
    if (brand.matches(".*[\\d(].*")) {
      return brand;
    }
    return X86.stream()
        .filter(each -> each.family == family && each.first <= model && model <= each.last)
        .findFirst()
        .map(each -> brand + " (" + each.name + ")")
        .orElse(plain);
  }
}
