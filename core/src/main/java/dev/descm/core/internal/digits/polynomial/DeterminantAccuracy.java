package dev.descm.core.internal.digits.polynomial;

/**
 * What is asked of the values of a {@link Determinant}.
 *
 * @param zeroBits its zeros may move by {@code 2^-zeroBits} of its band's height
 * @param valueBits and its values by a further {@code 2^-valueBits} of themselves
 * @param isCheck whether it must differ from the usual one, in its walls, steps and rounding
 */
record DeterminantAccuracy(int zeroBits, int valueBits, boolean isCheck) {}
