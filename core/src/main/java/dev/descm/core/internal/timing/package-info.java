/** Internal: the marks by which the benchmark harness times the parts of one call. */
@NullMarked
package dev.descm.core.internal.timing;

import org.jspecify.annotations.NullMarked;
