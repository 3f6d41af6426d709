/** Internal: the collocation matrix K in flat column-major arrays. */
@NullMarked
package dev.descm.core.internal.matrix;

import org.jspecify.annotations.NullMarked;
