package dev.descm.core.internal.digits.formula;

import java.math.BigDecimal;
import org.apfloat.Apfloat;

/**
 * What shooting tells at one energy.
 *
 * @param below how many levels lie below it
 * @param miss the size of a smooth function that vanishes at each level
 */
record Shot(BigDecimal energy, int below, Apfloat miss) {}
