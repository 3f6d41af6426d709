/** Internal: coordinate maps, collocation grids and the paper's mesh sizes. */
@NullMarked
package dev.descm.core.internal.grid;

import org.jspecify.annotations.NullMarked;
