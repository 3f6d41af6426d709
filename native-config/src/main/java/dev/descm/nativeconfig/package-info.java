/** Internal: finds, loads and describes the native LAPACK library of this JVM. */
@NullMarked
package dev.descm.nativeconfig;

import org.jspecify.annotations.NullMarked;
