/**
 * Internal: the paper's method as printed: the sinh grid at a fixed N, and its rules for the step.
 */
@NullMarked
package dev.descm.core.internal.sinc.paper;

import org.jspecify.annotations.NullMarked;
