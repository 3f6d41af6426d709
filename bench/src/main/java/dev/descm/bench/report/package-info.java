/** Internal: turns runs into answers, tables and charts. */
@NullMarked
package dev.descm.bench.report;

import org.jspecify.annotations.NullMarked;
