package dev.descm.core.internal.digits;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What {@link CertainDigits} knows of one level. */
public record RoundedEnergy(
    BigDecimal energy,
    BigDecimal error,
    boolean resolved,
    @Nullable BigDecimal splitting,
    int place) {}
