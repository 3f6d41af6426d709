/** Internal: reads a user's real symmetric matrix from a Matrix Market or NumPy file. */
@NullMarked
package dev.descm.bench.matrix;

import org.jspecify.annotations.NullMarked;
