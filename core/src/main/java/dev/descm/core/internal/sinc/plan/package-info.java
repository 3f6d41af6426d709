/** Internal: what every kind of grid gives, and all that refinement knows of it. */
@NullMarked
package dev.descm.core.internal.sinc.plan;

import org.jspecify.annotations.NullMarked;
