/**
 * Internal: picks a method for a problem, and turns what it found into levels, a count and notes.
 */
@NullMarked
package dev.descm.core.internal.solve;

import org.jspecify.annotations.NullMarked;
