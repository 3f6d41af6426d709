/** Internal: the wells of a potential, and what WKB theory says about them. */
@NullMarked
package dev.descm.core.internal.sinc.uniform.wells;

import org.jspecify.annotations.NullMarked;
