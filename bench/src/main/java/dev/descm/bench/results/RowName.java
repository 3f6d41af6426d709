package dev.descm.bench.results;

import dev.descm.bench.trials.Suite;

/**
 * What a row is called.
 *
 * @param qualified the benchmark method with its class and package
 * @param member of a group, or empty for the whole
 * @param suite one of descm's suites, or the class with enough of its package to be unique
 * @param qualifier what tells the row from another of its run with the same parameters, or empty
 */
public record RowName(String qualified, String member, String suite, String qualifier) {
  private static final String OWN_PACKAGE = "dev.descm.bench.suites.";

  public static RowName of(String qualified) {
    String simple = simpleTypeOf(qualified);
    String suite = qualified.startsWith(OWN_PACKAGE) ? Suite.idOf(simple) : simple;
    return new RowName(qualified, "", suite, "");
  }

  private static String typeOf(String qualified) {
    return qualified.substring(0, Math.max(0, qualified.lastIndexOf('.')));
  }

  private static String simpleTypeOf(String qualified) {
    String type = typeOf(qualified);
    return type.substring(type.lastIndexOf('.') + 1);
  }

  String simpleType() {
    return simpleTypeOf(qualified);
  }

  public String type() {
    return typeOf(qualified);
  }

  public boolean isOwn() {
    return qualified.startsWith(OWN_PACKAGE);
  }

  String benchmark() {
    return qualified.substring(qualified.lastIndexOf('.') + 1) + memberSuffix();
  }

  String memberSuffix() {
    return member.isEmpty() ? "" : ":" + member;
  }

  RowName withMember(String other) {
    return new RowName(qualified, other, suite, qualifier);
  }

  public RowName withQualified(String other) {
    return new RowName(other, member, of(other).suite, qualifier);
  }

  public RowName withSuite(String other) {
    return new RowName(qualified, member, other, qualifier);
  }

  public RowName withQualifier(String other) {
    return new RowName(qualified, member, suite, other);
  }
}
