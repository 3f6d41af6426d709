package dev.descm.bench.runner;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ProfilerConfig;

/** Sends the files of JMH's profilers to a run's folder, unless the user has named another. */
final class ProfilerFiles {
  private static final Pattern RECORDERS =
      Pattern.compile("jfr|async|.*\\.(JavaFlightRecorder|Async)Profiler");
  private static final Pattern DISASSEMBLERS = Pattern.compile("\\w*asm|.*AsmProfiler");

  private ProfilerFiles() {}

  static ProfilerConfig into(String folder, ProfilerConfig profiler) {
    List<String> options = new ArrayList<>(List.of(profiler.getOpts().split(";", -1)));
    options.removeIf(String::isEmpty);
    for (String key : folderOptions(profiler.getKlass(), options)) {
      if (options.stream().noneMatch(option -> option.startsWith(key + "="))) {
        // The disassemblers do not make their folders.
        new File(folder).mkdirs();
        options.add(key + "=" + folder);
      }
    }
    return new ProfilerConfig(profiler.getKlass(), String.join(";", options));
  }

  /** A disassembler writes only the files that it is asked for. */
  private static List<String> folderOptions(String profiler, List<String> given) {
    if (RECORDERS.matcher(profiler).matches()) {
      return List.of("dir");
    }
    return Stream.of("savePerf", "savePerfBin", "saveLog")
        .filter(key -> DISASSEMBLERS.matcher(profiler).matches() && given.contains(key + "=true"))
        .map(key -> key + "To")
        .toList();
  }
}
