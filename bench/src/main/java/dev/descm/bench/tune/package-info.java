/** Internal: measures this CPU and derives the tuning profile. */
@NullMarked
package dev.descm.bench.tune;

import org.jspecify.annotations.NullMarked;
