/** Internal: all that was asked, as one value. */
@NullMarked
package dev.descm.core.internal.problem;

import org.jspecify.annotations.NullMarked;
