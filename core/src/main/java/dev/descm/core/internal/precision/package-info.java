/** Internal: energies to any number of digits. */
@NullMarked
package dev.descm.core.internal.precision;

import org.jspecify.annotations.NullMarked;
