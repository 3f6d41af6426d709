/**
 * Internal: the call of {@code dsyevr} through netlib, and of the other LAPACK routines that tuning
 * can choose.
 */
@NullMarked
package dev.descm.core.internal.linalg.lapack;

import org.jspecify.annotations.NullMarked;
