/** Internal: the suites. Each has a definition, a JMH class, and a section of the report. */
@NullMarked
package dev.descm.bench.suites;

import org.jspecify.annotations.NullMarked;
