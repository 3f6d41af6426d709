/** Internal: the part of the second method that needs the Vector API. */
@NullMarked
package dev.descm.core.internal.transfer.simd;

import org.jspecify.annotations.NullMarked;
