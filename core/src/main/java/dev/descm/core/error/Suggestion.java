package dev.descm.core.error;

/**
 * An example of the cure with which an exception's message ends. An application can offer it in its
 * own terms.
 *
 * @param kind what to set
 * @param value the ends of a domain, such as {@code 0:inf}, with capital letters for those that the
 *     user must choose; or the name of a parameter
 */
public record Suggestion(Kind kind, String value) {
  /** What a suggestion sets. */
  public enum Kind {
    /** The ends of the domain. */
    DOMAIN,
    /** The ends of a periodic domain. */
    RING,
    /** A value for a name. */
    PARAMETER
  }
}
