package dev.descm.bench.trials;

/** What only some back ends can do. */
public record Abilities(boolean controlsThreads, boolean hasTwoStage) {}
