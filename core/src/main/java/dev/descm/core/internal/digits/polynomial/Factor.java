package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;
import java.math.BigInteger;

/**
 * A constant by which many integers are multiplied, each product being wanted only to a unit.
 *
 * <p>A long constant is cut into pieces, for two gains. A low piece meets only the high part of the
 * integer, which is Mulders' short product. And {@link BigInteger} multiplies by a short piece in
 * machine code, which at these lengths outruns its Karatsuba and Toom-Cook in Java.
 */
final class Factor {
  /** Just under BigInteger's threshold for Karatsuba, of 80 ints. */
  private static final int PIECE_BITS = 78 * Integer.SIZE;

  /** The highest first. */
  private final BigInteger[] pieces;

  /** How many low bits of the integer each piece can do without. */
  private final int[] dropped;

  /** The binary places that the pieces' products share. */
  private final int places;

  Factor(Dyadic value) {
    BigInteger size = value.mantissa().abs();
    int count = Math.max(1, (size.bitLength() + PIECE_BITS - 1) / PIECE_BITS);
    int length = (size.bitLength() + count - 1) / count;
    int highest = value.exponent() + (count - 1) * length;
    // A piece is less than 2^places, so that what is dropped changes its product by under a unit.
    places = count == 1 ? Math.min(length, -highest) : length;
    pieces = new BigInteger[count];
    dropped = new int[count];
    BigInteger mask = BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE);
    for (int i = 0; i < count; i++) {
      BigInteger piece = size.shiftRight((count - 1 - i) * length).and(mask);
      pieces[i] = value.signum() < 0 ? piece.negate() : piece;
      dropped[i] = i * length - highest - places;
    }
  }

  /** The product, within one unit for each piece and one more. */
  BigInteger times(BigInteger integer) {
    BigInteger sum = integer.shiftRight(dropped[0]).multiply(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      sum = sum.add(integer.shiftRight(dropped[i]).multiply(pieces[i]));
    }
    return sum.shiftRight(places);
  }
}
