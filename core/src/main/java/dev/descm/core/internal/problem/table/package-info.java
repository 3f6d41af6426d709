/** A function given as points: how it is interpolated, and how it is continued past its ends. */
@NullMarked
package dev.descm.core.internal.problem.table;

import org.jspecify.annotations.NullMarked;
