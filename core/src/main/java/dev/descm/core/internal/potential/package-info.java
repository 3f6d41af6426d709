/** Internal: formulas, exact polynomials and their stable evaluation. */
@NullMarked
package dev.descm.core.internal.potential;

import org.jspecify.annotations.NullMarked;
