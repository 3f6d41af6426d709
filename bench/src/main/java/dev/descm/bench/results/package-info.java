/** Internal: recorded runs and plain JMH JSON, read into one model. */
@NullMarked
package dev.descm.bench.results;

import org.jspecify.annotations.NullMarked;
