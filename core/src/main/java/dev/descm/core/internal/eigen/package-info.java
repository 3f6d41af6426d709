/** Internal: the eigensolver interface, dsyevr behind it, and the choice of back end. */
@NullMarked
package dev.descm.core.internal.eigen;

import org.jspecify.annotations.NullMarked;
