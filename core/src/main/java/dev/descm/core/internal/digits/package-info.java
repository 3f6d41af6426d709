/**
 * Internal: energies to any number of digits. Here is the rule that decides when each digit is
 * certain.
 */
@NullMarked
package dev.descm.core.internal.digits;

import org.jspecify.annotations.NullMarked;
