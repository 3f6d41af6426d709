/** Internal: other Java eigensolvers, behind one interface. */
@NullMarked
package dev.descm.bench.peers;

import org.jspecify.annotations.NullMarked;
