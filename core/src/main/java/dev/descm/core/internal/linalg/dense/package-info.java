/** Internal: Cholesky's and Lanczos's methods, on any back end's row kernels. */
@NullMarked
package dev.descm.core.internal.linalg.dense;

import org.jspecify.annotations.NullMarked;
