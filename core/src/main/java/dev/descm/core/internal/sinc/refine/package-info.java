/**
 * Internal: solves a coarse and a fine grid, refines them until they agree, and estimates errors.
 */
@NullMarked
package dev.descm.core.internal.sinc.refine;

import org.jspecify.annotations.NullMarked;
