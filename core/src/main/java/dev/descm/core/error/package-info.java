/** The public exceptions for requests that are refused before any work is done. */
@NullMarked
package dev.descm.core.error;

import org.jspecify.annotations.NullMarked;
