/**
 * Internal: nothing in or below this package is API. Here is what every stage shares: limits, one
 * failure, and the marks by which the harness times a call.
 */
@NullMarked
package dev.descm.core.internal;

import org.jspecify.annotations.NullMarked;
