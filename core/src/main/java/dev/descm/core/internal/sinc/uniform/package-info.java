/** Internal: the planner for polynomials on the line, and its uniform grids. */
@NullMarked
package dev.descm.core.internal.sinc.uniform;

import org.jspecify.annotations.NullMarked;
