/** Internal: plans a run, drives JMH through it and records it. */
@NullMarked
package dev.descm.bench.runner;

import org.jspecify.annotations.NullMarked;
