/** Internal: published and independently computed energies. */
@NullMarked
package dev.descm.bench.reference;

import org.jspecify.annotations.NullMarked;
