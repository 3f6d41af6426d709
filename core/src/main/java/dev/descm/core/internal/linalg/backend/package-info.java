/** Internal: the choice of an eigensolver by name, and a workspace on it for each thread. */
@NullMarked
package dev.descm.core.internal.linalg.backend;

import org.jspecify.annotations.NullMarked;
