/** Internal: where any potential has its wells, barriers, breaks and singular ends. */
@NullMarked
package dev.descm.core.internal.sinc.mapped.survey;

import org.jspecify.annotations.NullMarked;
