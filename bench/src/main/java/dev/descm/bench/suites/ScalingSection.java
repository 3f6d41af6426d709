package dev.descm.bench.suites;

import dev.descm.bench.report.Columns;
import dev.descm.bench.report.Quantities;
import dev.descm.bench.report.Ratios;
import dev.descm.bench.report.Rows;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How one eigensolve gains from threads, and what Amdahl's law makes of that. */
record ScalingSection(Rows rows) {
  private static final List<Integer> PREDICTED_CORES = List.of(8, 32);

  private Rows threaded() {
    return rows.where(row -> row.threads() > row.jmhThreads());
  }

  private Estimate gain(Measurement row) {
    return rows.run().speedup(row);
  }

  /** The same job on as many threads of another back end. */
  private Rows rival(String backend, Measurement row) {
    return rows.benchmark(row.benchmark())
        .size(Rows.sizeOf(row))
        .backend(backend)
        .where(other -> other.threads() == row.threads() && !other.equals(row));
  }

  private Estimate over(String backend, Measurement row) {
    return rows.only(row).speedupOver(rival(backend, row));
  }

  /**
   * The share of the work that would have to be serial to explain a gain (Karp and Flatt, Comm. ACM
   * 33 (1990) 539-543). It includes what the threads lose by waiting and by passing data.
   */
  static Interval serialShare(Interval gain, int threads) {
    return gain.mapFalling(each -> Math.max(0, Math.min(1, (threads / each - 1) / (threads - 1))));
  }

  /** The gain on so many cores by Amdahl's law. */
  static Interval predicted(Interval serialShare, int cores) {
    return serialShare.mapFalling(share -> 1 / (share + (1 - share) / cores));
  }

  private Interval serialShare(Measurement row) {
    return serialShare(gain(row).interval(), row.threads());
  }

  /** For each job, simd at the largest order. */
  private List<Measurement> headlines() {
    return threaded().backend(Backend.SIMD).groups(Measurement::benchmark).stream()
        .flatMap(job -> job.largest().all().stream())
        .filter(row -> Double.isFinite(gain(row).value()))
        .toList();
  }

  List<String> answers() {
    return headlines().stream().map(this::answer).toList();
  }

  /** Plain dsyevr stands beside best, so that a poor choice by noisy heats shows. */
  private String answer(Measurement row) {
    String subject = "For " + job(row) + ", simd on " + row.threads() + " threads is";
    String chosen = rival(Trial.BEST, row).first().map(rows.run()::chosen).orElse("");
    String library = threaded().firstLibrary().orElse("");
    return Ratios.claim(subject, gain(row), "simd on one thread")
        + claim(over(Trial.BEST, row), "the best native choice (" + chosen + ")")
        + claim(over(library, row), "dsyevr on " + library);
  }

  private static String claim(Estimate factor, String rival) {
    return Double.isFinite(factor.value())
        ? " " + Ratios.claim("It is", factor, rival + " with as many threads")
        : "";
  }

  private static String job(Measurement row) {
    return EigensolversSection.inWords(row) + " at n = " + Rows.sizeOf(row);
  }

  Map<String, Cell> figures() {
    Map<String, Cell> figures = new LinkedHashMap<>();
    for (Measurement row : headlines()) {
      figures.put(
          "simd on " + row.threads() + " threads over one, " + job(row), Ratios.factor(gain(row)));
    }
    return figures;
  }

  private static Columns<Measurement> keys() {
    return new Columns<Measurement>()
        .text("benchmark", Measurement::benchmark)
        .whole("n", Rows::sizeOf)
        .text("backend", Measurement::backend)
        .whole("threads", Measurement::threads);
  }

  private static List<Measurement> byJob(Rows some) {
    return some.groups(Measurement::benchmark).stream()
        .flatMap(job -> job.bySize().stream())
        .toList();
  }

  List<Block> details() {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "One matrix of order n, with each back end set against best on as many threads:"));
    blocks.add(
        keys()
            .add("time", Quantities::score)
            .add("speed-up", row -> Ratios.factor(gain(row)))
            .add("over best", row -> Ratios.factor(over(Trial.BEST, row)))
            .text("best is", rows.run()::chosen)
            .table("scaling", byJob(rows))
            .withoutEmptyColumns());
    Rows gaining = threaded().where(row -> Ratios.isClearlyAboveOne(gain(row)));
    if (!gaining.isEmpty()) {
      Columns<Measurement> columns =
          keys().add("serial share", row -> Ratios.percent(serialShare(row)));
      for (int cores : PREDICTED_CORES) {
        columns.add(
            "predicted on " + cores + " cores",
            row -> Ratios.cell(predicted(serialShare(row), cores), "×"));
      }
      blocks.add(
          new Block.Paragraph(
              "The serial share is the one that explains the measured speed-up, so it includes waiting and passing data between cores. The last columns are predictions from it by Amdahl's law, and were not measured."));
      blocks.add(columns.table("serial-share", byJob(gaining)));
    }
    return blocks;
  }
}
