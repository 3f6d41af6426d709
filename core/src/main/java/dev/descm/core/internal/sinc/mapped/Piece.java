package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.mapped.survey.End;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of one stretch that the levels reach, and that gets a map of its own.
 *
 * @param isFolded whether it starts on the axis, and stands for its mirror image too
 */
record Piece(Side left, Side right, List<MeshSize> meshSizes, boolean isFolded) {
  /**
   * One side of a piece.
   *
   * @param end the end of the stretch, however far off, if it has one
   * @param fine where the fine grid may stop
   * @param action by how much the levels have decayed on the way to the end, if they reach it
   * @param isFree whether the wavefunction at the end is an unknown of its own
   * @param layer the width of the thinnest boundary layer there
   */
  record Side(
      @Nullable End end,
      AnchoredPoint coarse,
      AnchoredPoint fine,
      double action,
      boolean isFree,
      double layer) {
    /** Whether the grid runs up to the end. */
    boolean isReached() {
      return end != null && fine.anchor().equals(end.place());
    }
  }

  Side side(int direction) {
    return direction > 0 ? right : left;
  }

  double length() {
    return right.fine.from(left.fine);
  }
}
