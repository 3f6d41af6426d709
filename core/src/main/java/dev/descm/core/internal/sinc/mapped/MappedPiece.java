package dev.descm.core.internal.sinc.mapped;

import java.util.ArrayList;
import java.util.List;

/** A piece with its map and its end functions, which its coarse and fine grids share. */
record MappedPiece(Piece piece, StepMap map, List<EndFunction> functions) {
  static MappedPiece of(Piece piece, MapFit fit, double action) {
    List<EndFunction> functions = new ArrayList<>(2);
    for (int direction = -1; direction <= 1; direction += 2) {
      if (piece.side(direction).isFree()) {
        functions.add(EndFunction.of(piece, fit, direction, action));
      }
    }
    return new MappedPiece(piece, fit.map(), functions);
  }
}
