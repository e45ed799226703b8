package hoare.verifier;

import hoare.semantics.Value;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the first values of a run, as a user writes them. It refuses text with an {@link
 * IllegalArgumentException}.
 */
public final class ValueReader {
  private static final Pattern SETTING =
      Pattern.compile("\\s*([^\\s=\\[.]+)(?:\\[([^]]*)]|\\.(length))?\\s*:?=(.*)", Pattern.DOTALL);
  private static final Pattern ENTRY =
      Pattern.compile("\"?([^\":\\s]+)\"?\\s*:(.*)", Pattern.DOTALL);

  /** What stands between two settings on one line. */
  private static final Pattern BETWEEN =
      Pattern.compile(
          "(?<![\\s,;])[\\s,;]++(?=[\\p{L}_][^\\s=\\[.,;]*+(?:\\[[^]]*+]|\\.length)?\\s*+:?=)");

  private ValueReader() {}

  /** Settings between commas or spaces, as in {@code x = 1, a = [3, 1, 2]}. */
  public static Map<String, Value> settings(String line) {
    return settings(line.isBlank() ? List.of() : List.of(BETWEEN.split(line.strip(), -1)));
  }

  /** Each is {@code x=1}, {@code a[5]=1} or {@code a.length=3}. */
  public static Map<String, Value> settings(List<String> settings) {
    Map<String, Value> values = new HashMap<>();
    for (String setting : settings) {
      Matcher parts = SETTING.matcher(Normalizer.normalize(setting, Normalizer.Form.NFC));
      if (!parts.matches()) {
        throw new IllegalArgumentException("`" + setting + "` is not of the form NAME=VALUE");
      }
      Optional<String> key =
          Optional.ofNullable(parts.group(2)).or(() -> Optional.ofNullable(parts.group(3)));
      Value.Array array =
          values.get(parts.group(1)) instanceof Value.Array earlier
              ? earlier
              : new Value.Array(new TreeMap<>(), Optional.empty(), Optional.empty());
      values.put(
          parts.group(1),
          key.isPresent() ? with(array, key.get(), parts.group(4)) : value(parts.group(4).strip()));
    }
    return values;
  }

  private static Value value(String text) {
    if (isWithin("{}", text)) {
      Value.Array array =
          new Value.Array(new TreeMap<>(), Optional.of(BigInteger.ZERO), Optional.empty());
      for (String entry : split(text.substring(1, text.length() - 1))) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
          throw new IllegalArgumentException("`" + entry + "` is not of the form INDEX: VALUE");
        }
        array = with(array, parts.group(1), parts.group(2));
      }
      return array;
    }
    boolean isList =
        isWithin("()", text) || isWithin("[]", text) || text.contains(",") || text.equals("ε");
    return isList ? list(text) : element(text);
  }

  private static Value.Array with(Value.Array array, String key, String value) {
    BigInteger number = number(value);
    if (key.equals("length") && number.signum() < 0) {
      throw new IllegalArgumentException("a length cannot be negative");
    }
    return switch (key) {
      case "default" -> new Value.Array(array.cells(), Optional.of(number), array.length());
      case "length" -> new Value.Array(array.cells(), array.others(), Optional.of(number));
      default -> array.with(number(key), number);
    };
  }

  /** Numbers and truth values between commas, with or without brackets. */
  public static Value.Sequence list(String text) {
    String list = text.strip();
    String inside =
        isWithin("()", list) || isWithin("[]", list)
            ? list.substring(1, list.length() - 1)
            : list.replace("ε", "");
    return new Value.Sequence(
        split(inside.strip().replaceAll("(?<=[^,\\s])\\s+(?=[^,\\s])", ",")).stream()
            .map(ValueReader::element)
            .toList());
  }

  public static List<BigInteger> numbers(String text) {
    return split(text).stream().map(ValueReader::number).toList();
  }

  private static boolean isWithin(String brackets, String text) {
    return text.startsWith(brackets.substring(0, 1)) && text.endsWith(brackets.substring(1));
  }

  private static List<String> split(String text) {
    return text.isBlank()
        ? List.of()
        : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  private static Value element(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
        ? new Value.Truth(Boolean.parseBoolean(text))
        : new Value.Int(number(text));
  }

  private static BigInteger number(String text) {
    try {
      return new BigInteger(text.strip().replace('−', '-'));
    } catch (NumberFormatException malformed) {
      throw new IllegalArgumentException(
          text.isBlank() ? "a value is missing" : "`" + text.strip() + "` is not a whole number",
          malformed);
    }
  }
}
