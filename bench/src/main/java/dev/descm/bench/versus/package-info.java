/** Internal: lets the forks of two sides take turns, and records both. */
@NullMarked
package dev.descm.bench.versus;

import org.jspecify.annotations.NullMarked;
