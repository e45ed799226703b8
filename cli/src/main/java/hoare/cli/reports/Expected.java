package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.parser.text.Severity;
import hoare.parser.text.Source;
import hoare.parser.text.Suggestions;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares verdicts with a file's {@code // expect:} comments, and records the result as a finding.
 */
public final class Expected {
  static final String MET = "expect.met";
  static final String UNMET = "expect.unmet";
  static final String MISSING = "expect.missing";

  private static final Pattern COMMENT =
      Pattern.compile("(?://|#|%|<!--)\\s*expect:\\s*([\\p{L}]*)", Pattern.CASE_INSENSITIVE);

  private record Comment(String word, Place place) {}

  private Expected() {}

  /** The comments belong to the items in order. */
  public static List<Result> compare(String text, List<Result> results) {
    List<Comment> comments = comments(new Source(text));
    return IntStream.range(0, results.size())
        .mapToObj(
            i ->
                with(
                    results.get(i),
                    comments.size() == results.size()
                        ? judge(results.get(i), comments.get(i))
                        : miscount(results.get(i), comments.size(), results.size())))
        .toList();
  }

  static boolean has(Result result, String id) {
    return result.findings().stream().anyMatch(finding -> finding.id().equals(id));
  }

  /** What is worth reporting: of a result that was expected, nothing. */
  static List<Finding> news(Result result) {
    return has(result, MET) ? List.of() : result.findings();
  }

  private static List<Comment> comments(Source source) {
    List<Comment> comments = new ArrayList<>();
    for (int line = 1; line <= source.line(source.length()); line++) {
      String text = source.text(source.lineSpan(line));
      Matcher comment = COMMENT.matcher(text);
      // Only a comment that opens with the word counts, not one that speaks of it.
      if (comment.find() && !text.substring(0, comment.start()).matches(".*(//|#).*")) {
        Place place =
            new Place(
                line,
                text.codePointCount(0, comment.start()) + 1,
                comment.end() - comment.start(),
                text);
        comments.add(new Comment(comment.group(1).toLowerCase(Locale.ROOT), place));
      }
    }
    return comments;
  }

  private static Finding judge(Result result, Comment comment) {
    List<String> verdicts = Arrays.stream(Verdict.values()).map(Verdict::toString).toList();
    if (!verdicts.contains(comment.word())) {
      String help =
          Suggestions.closest(comment.word(), verdicts)
              .map(word -> "did you mean `" + word + "`?")
              .orElse("write one, as in `// expect: refuted`");
      return finding(MISSING, comment.place(), "this comment names no verdict", List.of(help));
    }
    return comment.word().equals(result.verdict().toString())
        ? finding(MET, comment.place(), "this verdict was expected", List.of())
        : finding(
            UNMET,
            comment.place(),
            "expected `" + comment.word() + "`, but the verdict is `" + result.verdict() + "`",
            List.of());
  }

  private static Finding miscount(Result result, int comments, int items) {
    return finding(
        MISSING,
        new Place(result.line(), 1, 0, ""),
        "this file has %s, but %s"
            .formatted(
                Numbers.count(items, "item"), Numbers.count(comments, "`// expect:` comment")),
        List.of("give each item one, such as `// expect: " + result.verdict() + "` for this one"));
  }

  private static Finding finding(String id, Place place, String message, List<String> notes) {
    return new Finding(
        id,
        id.equals(MET) ? Severity.NOTE : Severity.ERROR,
        place,
        Optional.empty(),
        message,
        "",
        notes,
        Optional.empty(),
        Optional.empty());
  }

  private static Result with(Result result, Finding finding) {
    return new Result(
        result.name(),
        result.line(),
        result.verdict(),
        Stream.concat(Stream.of(finding), result.findings().stream()).toList(),
        result.execution(),
        result.review(),
        result.text(),
        result.runs(),
        result.reason(),
        result.term());
  }
}
