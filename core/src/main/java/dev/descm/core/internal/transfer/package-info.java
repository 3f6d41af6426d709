/**
 * Internal: the second method. It carries a solution across the domain by transfer matrices, and
 * numbers the levels by its nodes.
 *
 * <p>{@link dev.descm.core.internal.transfer.Shooting} is the way in. A {@code CellTree} cuts the
 * domain into cells, and picks from them a {@code Route} for some energies. Each cell on it has a
 * {@code Passage}, which gives its matrix. {@code Shots} turns those into a Pruefer angle, and a
 * {@code Ladder} finds where that angle is a level's.
 */
@NullMarked
package dev.descm.core.internal.transfer;

import org.jspecify.annotations.NullMarked;
