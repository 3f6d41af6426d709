/** Internal: the ends of a domain, as exact points, and the conditions that hold there. */
@NullMarked
package dev.descm.core.internal.problem.domain;

import org.jspecify.annotations.NullMarked;
