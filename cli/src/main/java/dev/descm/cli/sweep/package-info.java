/** Internal: solves many potentials in parallel and streams their levels in order. */
@NullMarked
package dev.descm.cli.sweep;

import org.jspecify.annotations.NullMarked;
