/** Internal: the commands, which parse, call and print. */
@NullMarked
package dev.descm.cli;

import org.jspecify.annotations.NullMarked;
