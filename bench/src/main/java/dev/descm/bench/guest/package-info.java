/**
 * Internal: the classes that versus adds to a side's JVMs. They need only the JDK and that side's
 * own JMH.
 */
@NullMarked
package dev.descm.bench.guest;

import org.jspecify.annotations.NullMarked;
