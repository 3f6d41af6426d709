/** Internal: what changed between two runs, and whether it is noise. */
@NullMarked
package dev.descm.bench.compare;

import org.jspecify.annotations.NullMarked;
