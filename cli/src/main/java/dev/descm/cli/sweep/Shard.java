package dev.descm.cli.sweep;

import dev.descm.core.error.InvalidInputException;

/** Part {@code number}, from 1, of {@code parts} consecutive runs of problems. */
public record Shard(int number, int parts) {
  public static Shard parse(String text) {
    if (text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
      int slash = text.indexOf('/');
      Shard shard =
          new Shard(
              Integer.parseInt(text.substring(0, slash)),
              Integer.parseInt(text.substring(slash + 1)));
      if (shard.number >= 1 && shard.number <= shard.parts) {
        return shard;
      }
    }
    throw new InvalidInputException(
        "--shard takes i/n with i from 1 to n, such as 3/8, not '" + text + "'");
  }

  long start(long problems) {
    return boundary(number - 1, problems);
  }

  long end(long problems) {
    return boundary(number, problems);
  }

  private long boundary(int part, long problems) {
    return problems / parts * part + problems % parts * part / parts;
  }
}
