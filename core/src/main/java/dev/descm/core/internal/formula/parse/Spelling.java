package dev.descm.core.internal.formula.parse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** One spelling for a name, however its Greek letter and its subscript were written. */
final class Spelling {
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  private Spelling() {}

  /** {@code ω₀}, {@code omega_0} and {@code omega0} are all the last. */
  static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      if (c >= 'α' && c <= 'ω') {
        plain.append(GREEK.get(c - 'α'));
      } else if (c >= 'Α' && c <= 'Ω') {
        plain.append(capitalised(GREEK.get(c - 'Α')));
      } else if (c != '_') {
        plain.append(c == 'ħ' ? "hbar" : c == 'ℓ' ? "l" : String.valueOf(c));
      }
    }
    return plain.toString();
  }

  static boolean isGreek(String word) {
    return word.equals("varpi") || GREEK.contains(word.toLowerCase(Locale.ROOT));
  }

  static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
