/** Internal: a symmetric eigensolver on the Vector API. Reached only by reflection. */
@NullMarked
package dev.descm.core.internal.linalg.simd;

import org.jspecify.annotations.NullMarked;
