/** Internal: V as it was given, which is a shape, and as a method sees it, which is a curve. */
@NullMarked
package dev.descm.core.internal.problem.potential;

import org.jspecify.annotations.NullMarked;
