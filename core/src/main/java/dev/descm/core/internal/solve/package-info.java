/** Internal: energies and wavefunctions in double precision. */
@NullMarked
package dev.descm.core.internal.solve;

import org.jspecify.annotations.NullMarked;
