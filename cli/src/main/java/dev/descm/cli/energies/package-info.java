/** Internal: energies and wavefunctions as tables and plots. */
@NullMarked
package dev.descm.cli.energies;

import org.jspecify.annotations.NullMarked;
