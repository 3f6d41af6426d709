/** Internal: from text to an expression tree. It knows nothing of solving. */
@NullMarked
package dev.descm.core.internal.formula.parse;

import org.jspecify.annotations.NullMarked;
