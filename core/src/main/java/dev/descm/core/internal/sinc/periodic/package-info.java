/** Internal: equally spaced grids, for a potential that goes on smoothly past both ends. */
@NullMarked
package dev.descm.core.internal.sinc.periodic;

import org.jspecify.annotations.NullMarked;
