/** Internal: sinc collocation. Here is the matrix K on any grid, in flat column-major arrays. */
@NullMarked
package dev.descm.core.internal.sinc;

import org.jspecify.annotations.NullMarked;
