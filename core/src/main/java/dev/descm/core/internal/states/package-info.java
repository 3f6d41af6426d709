/** Internal: wavefunctions with their uncertainty, and integrals between them. */
@NullMarked
package dev.descm.core.internal.states;

import org.jspecify.annotations.NullMarked;
