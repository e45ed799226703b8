package hoare.verifier;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Tables;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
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
      Pattern.compile(
          "\\s*([^\\s=\\[.]+)(?:\\[([^]]*(?:]\\[[^]]*)?)]|\\.(length))?\\s*:?=(.*)",
          Pattern.DOTALL);
  private static final Pattern ENTRY = Pattern.compile("\"?([^\":]+)\"?\\s*:(.*)", Pattern.DOTALL);

  /** What stands between two settings on one line. */
  private static final Pattern BETWEEN =
      Pattern.compile(
          "(?<![\\s,;])[\\s,;]++(?=[\\p{L}_][^\\s=\\[.,;]*+(?:(?:\\[[^]]*+]){1,2}|\\.length)?\\s*+:?=)");

  private ValueReader() {}

  /** Settings between commas or spaces, as in {@code x = 1, a = [3, 1, 2]}. */
  public static Map<String, Value> settings(String line) {
    return settings(line.isBlank() ? List.of() : List.of(BETWEEN.split(line.strip(), -1)));
  }

  /** Each is {@code x=1}, {@code a[5]=1}, {@code m[0][1]=1} or {@code a.length=3}. */
  public static Map<String, Value> settings(List<String> settings) {
    Map<String, Value> values = new HashMap<>();
    for (String setting : settings) {
      Matcher parts = SETTING.matcher(Normalizer.normalize(setting, Normalizer.Form.NFC));
      if (!parts.matches()) {
        throw new IllegalArgumentException("`" + setting + "` is not of the form NAME=VALUE");
      }
      Optional<String> key =
          Optional.ofNullable(parts.group(2)).or(() -> Optional.ofNullable(parts.group(3)));
      Value earlier = values.get(parts.group(1));
      Value array =
          earlier != null && earlier.sort().hasCells() ? earlier : withoutCells(Optional.empty());
      values.put(
          parts.group(1),
          key.isPresent() ? with(array, key.get(), parts.group(4)) : value(parts.group(4).strip()));
    }
    return values;
  }

  private static Value value(String text) {
    if (isWithin("{}", text)) {
      Value array = withoutCells(Optional.of(BigInteger.ZERO));
      for (String entry : split(text.substring(1, text.length() - 1))) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
          throw new IllegalArgumentException("`" + entry + "` is not of the form INDEX: VALUE");
        }
        array = with(array, parts.group(1), parts.group(2));
      }
      return array;
    }
    if (isWithin("[]", text) && text.substring(1).strip().startsWith("[")) {
      return rows(text);
    }
    boolean isList =
        isWithin("()", text) || isWithin("[]", text) || text.contains(",") || text.equals("ε");
    return isList ? list(text) : element(text);
  }

  private static Value.Array withoutCells(Optional<BigInteger> others) {
    return new Value.Array(new TreeMap<>(), others, Optional.empty());
  }

  private static Value rows(String text) {
    Value matrix = new Value.Matrix(withoutCells(Optional.empty()));
    List<String> rows = split(text.substring(1, text.length() - 1));
    for (int row = 0; row < rows.size(); row++) {
      List<Value> cells = list(rows.get(row)).elements();
      for (int column = 0; column < cells.size(); column++) {
        matrix = with(matrix, row + "," + column, cells.get(column).toString());
      }
    }
    return matrix;
  }

  /** Its first cell tells whether it is an array or a matrix. */
  private static Value with(Value table, String key, String value) {
    BigInteger number = number(value);
    if (key.strip().equals("default")) {
      return Tables.map(
          table, array -> new Value.Array(array.cells(), Optional.of(number), array.length()));
    }
    if (key.strip().equals("length") && table instanceof Value.Array array) {
      if (number.signum() < 0) {
        throw new IllegalArgumentException("a length cannot be negative");
      }
      return new Value.Array(array.cells(), array.others(), Optional.of(number));
    }
    List<BigInteger> indices = numbers(key.replace("][", ",").replaceAll("[()]", ""));
    if (indices.size() == 1 && table instanceof Value.Array array) {
      return array.with(indices.get(0), number);
    }
    Value.Array cells = Tables.cells(table).orElseThrow();
    if (indices.size() != 2
        || (table instanceof Value.Array && (cells.size() > 0 || cells.length().isPresent()))) {
      throw new IllegalArgumentException(
          "each cell of an array has one index, and each of a matrix two");
    }
    return new Value.Matrix(cells).with(indices.get(0), indices.get(1), number);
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

  /** At the commas outside brackets. */
  private static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length() && !text.isBlank(); i++) {
      if (i == text.length() || (text.charAt(i) == ',' && depth == 0)) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      }
    }
    return parts;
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
