/** Internal: grids under double exponential maps, for any potential on any domain. */
@NullMarked
package dev.descm.core.internal.sinc.mapped;

import org.jspecify.annotations.NullMarked;
