/** The public API. Start at {@link dev.descm.core.Solver}. */
@NullMarked
package dev.descm.core;

import org.jspecify.annotations.NullMarked;
