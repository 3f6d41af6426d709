/** Internal: a formula as a straight list of operations, and the arithmetics that run it. */
@NullMarked
package dev.descm.core.internal.formula.evaluate;

import org.jspecify.annotations.NullMarked;
