package dev.descm.bench.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/** A message between descm and a side: words of any content, on one line. */
public final class Words {
  /** Starts a message. A JVM's options can make it print other lines among them. */
  private static final String MARK = "descm:";

  private Words() {}

  public static String line(List<?> words) {
    StringBuilder line = new StringBuilder(MARK);
    for (Object word : words) {
      line.append(' ').append(URLEncoder.encode(word.toString(), UTF_8));
    }
    return line.append('\n').toString();
  }

  /** None if the line is no message. */
  public static List<String> in(String line) {
    List<String> words = new ArrayList<>();
    if (line.startsWith(MARK + " ")) {
      for (String word : line.substring(MARK.length() + 1).split(" ", -1)) {
        words.add(URLDecoder.decode(word, UTF_8));
      }
    }
    return words;
  }
}
