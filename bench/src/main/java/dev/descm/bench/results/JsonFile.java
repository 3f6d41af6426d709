package dev.descm.bench.results;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.descm.core.error.InvalidInputException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
final class JsonFile {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private static final long MAX_BYTES = 256L << 20;
  private static final int LONGEST_KEYWORD = 5;

  private JsonFile() {}

  static JsonNode read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw invalid(file, "it is larger than the limit of 256 MiB");
    }
    byte[] bytes = Files.readAllBytes(file);
    try {
      JsonNode root = MAPPER.readTree(bytes);
      if (root.isMissingNode()) {
        throw invalid(file, "it is empty; JMH fills its result file only when a run ends");
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw invalid(file, "it nests deeper than 1000 levels, or has an overlong value");
    } catch (JsonProcessingException e) {
      throw invalid(file, cause(e, bytes.length));
    } catch (CharConversionException e) {
      throw invalid(file, "it is truncated, or is not text");
    }
  }

  private static String cause(JsonProcessingException error, int bytes) {
    JsonLocation place = error.getLocation();
    String where = place == null ? "" : " at line " + place.getLineNr();
    // A cut inside a number or a keyword is reported as a bad token, not as the end of the input.
    boolean atEnd =
        place != null
            && Math.max(place.getByteOffset(), 2 * place.getCharOffset()) + LONGEST_KEYWORD
                >= bytes;
    boolean unclosed =
        error instanceof JsonParseException broken
            && !broken.getProcessor().getParsingContext().inRoot();
    if ((atEnd && unclosed) || error.getOriginalMessage().contains("end-of-input")) {
      return "it is truncated" + where + "; copy or record it again";
    }
    return error.getOriginalMessage().contains("UTF-8")
        ? "it is not UTF-8 or UTF-16" + where + "; save it as UTF-8"
        : "it is not valid JSON" + where + "; JMH writes JSON with -rf json";
  }

  static InvalidInputException invalid(Path file, String cause) {
    return new InvalidInputException("cannot read " + file + ": " + cause);
  }
}
