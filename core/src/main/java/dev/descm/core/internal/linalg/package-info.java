/**
 * Internal: what is asked of linear algebra: an eigensolver, row kernels and memory. Nothing in or
 * below this package knows of potentials.
 */
@NullMarked
package dev.descm.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
