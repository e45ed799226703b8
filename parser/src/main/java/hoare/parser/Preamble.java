package hoare.parser;

import hoare.parser.text.Comments;
import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.syntax.Item;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The declarations of one text, which another may use without repeating them. */
public record Preamble(List<Declared> all) {
  public static final Preamble NONE = new Preamble(List.of());

  /** What a declaration declares, with what follows its name where it is used. */
  enum Kind {
    LET("(?![\\p{L}\\p{N}_'])"),
    FUNCTION("\\}? ?\\("),
    PROCEDURE("(?![\\p{L}\\p{N}_'])");

    private final String afterName;

    Kind(String afterName) {
      this.afterName = afterName;
    }
  }

  /** One declaration, as it is written. */
  record Declared(String name, Kind kind, String text, int offset) {
    boolean isUsedIn(CharSequence other) {
      return Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(name) + kind.afterName)
          .matcher(other)
          .find();
    }

    boolean isRepeatedIn(String other) {
      String header =
          kind == Kind.FUNCTION
              ? "(?i:function|predicate)\\s+%s\\s*\\("
              : "(?m)^\\h*(?i:procedure|proc|method)\\h+%s" + kind.afterName;
      return kind != Kind.LET
          && Pattern.compile(header.formatted(Pattern.quote(name))).matcher(other).find();
    }
  }

  /** Without each later {@code let} that gives a name of the item another meaning. */
  public Preamble inForceAt(Item item) {
    Set<String> names = new HashSet<>();
    return new Preamble(
        all.stream()
            .filter(
                one ->
                    one.kind() == Kind.PROCEDURE
                        || names.add(one.name())
                        || one.offset() < item.span().start())
            .toList());
  }

  Set<String> names() {
    return all.stream().map(Declared::name).collect(Collectors.toSet());
  }

  /** The text, after the declarations that it needs. Its own places stay as they are. */
  Source before(Source source) {
    if (all.isEmpty()) {
      return source;
    }
    String code =
        source
            .edited(
                Comments.in(source, source.whole()).stream()
                    .map(comment -> new Edit(comment, " "))
                    .toList())
            .chars();
    StringBuilder users = new StringBuilder(source.chars());
    Set<Declared> needed = new HashSet<>();
    for (int known = -1; known < needed.size(); ) {
      known = needed.size();
      for (Declared one : all) {
        if (!needed.contains(one) && one.isUsedIn(users) && !one.isRepeatedIn(code)) {
          needed.add(one);
          users.append('\n').append(one.text());
        }
      }
    }
    String text =
        all.stream()
            .filter(needed::contains)
            .map(one -> one.text() + SourceBuilder.BREAK)
            .collect(Collectors.joining());
    return source.edited(text.isEmpty() ? List.of() : List.of(Edit.insertion(0, text)));
  }
}
