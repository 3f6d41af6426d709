/** Internal: what a suite is, and how its rows share forks. It knows no suite by name. */
@NullMarked
package dev.descm.bench.trials;

import org.jspecify.annotations.NullMarked;
