/** Internal: picks uniform, mapped or periodic grids for a potential. */
@NullMarked
package dev.descm.core.internal.sinc.choice;

import org.jspecify.annotations.NullMarked;
