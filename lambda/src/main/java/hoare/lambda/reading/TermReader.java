package hoare.lambda.reading;

import hoare.lambda.grammar.MetalanguageParser;
import hoare.lambda.grammar.MetalanguageParser.DefinitionContext;
import hoare.lambda.grammar.MetalanguageParser.GroupContext;
import hoare.lambda.grammar.MetalanguageParser.OpenContext;
import hoare.lambda.grammar.MetalanguageParser.PatternContext;
import hoare.lambda.grammar.MetalanguageParser.PieceContext;
import hoare.lambda.grammar.MetalanguageParser.TermContext;
import hoare.lambda.grammar.MetalanguageParser.TypeContext;
import hoare.lambda.grammar.MetalanguageParser.TypedContext;
import hoare.lambda.reading.OperatorRow.Piece;
import hoare.lambda.terms.Combinators;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import hoare.lambda.types.TermSites;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one definition or item. Every name is a variable here. */
final class TermReader {
  private static final int MAX_INDEX = 10_000;
  private static final int MAX_GLUED = 8;

  private final Source source;
  private final TermSites origins;
  private final Set<String> defined;
  private final List<Diagnostic> warnings;
  private final TypeReader types = new TypeReader();
  private final Map<String, Integer> bound = new HashMap<>();
  private TokenRow row = new TokenRow(List.of());

  TermReader(Source source, TermSites origins, Set<String> defined, List<Diagnostic> warnings) {
    this.source = source;
    this.origins = origins;
    this.defined = defined;
    this.warnings = warnings;
  }

  LambdaTerm term(TokenRow tokens) {
    row = tokens;
    return typed(GrammarErrors.parser(source, tokens).whole().typed());
  }

  /** {@code f x y = t} gives {@code λx y. t}. */
  LambdaTerm definition(TokenRow tokens) {
    row = tokens;
    DefinitionContext definition = GrammarErrors.parser(source, tokens).definition();
    List<Parameter> parameters = definition.pattern().stream().map(this::binder).toList();
    return abstraction(
        parameters, tokens.span(), () -> annotated(typed(definition.typed()), definition.type()));
  }

  private <T> T annotated(T node, @Nullable TypeContext type) {
    if (type != null) {
      origins.annotate(node, types.read(type));
    }
    return node;
  }

  private LambdaTerm typed(TypedContext typed) {
    return annotated(term(typed.term()), typed.type());
  }

  private LambdaTerm term(TermContext term) {
    List<Piece> pieces = new ArrayList<>();
    List<PieceContext> written = term.piece();
    for (int i = 0; i < written.size(); i++) {
      add(written.get(i), i + 1 < written.size() || term.open() != null, pieces);
    }
    if (term.open() != null) {
      pieces.add(new Piece(open(term.open()), "", TokenRow.span(term.open())));
    }
    LambdaTerm first = OperatorRow.read(pieces, origins);
    if (term.then != null) {
      return origins.at(
          TokenRow.span(term),
          LambdaTerm.conditional(first, term(term.then), term(term.otherwise)));
    }
    return term.argument == null
        ? first
        : origins.at(TokenRow.span(term), first.applied(term(term.argument)));
  }

  private void add(PieceContext piece, boolean isFollowed, List<Piece> pieces) {
    Span span = TokenRow.span(piece);
    String text = piece.getStart().getText();
    boolean followsOperand = !pieces.isEmpty() && pieces.get(pieces.size() - 1).operand() != null;
    boolean isWordOperator =
        piece.NAME() != null
            && isFollowed
            && !isDeclared(text)
            && row.type(piece.getStart().getTokenIndex() + 1) != MetalanguageParser.OPERATOR
            && (followsOperand ? Predefined.infix(text).isPresent() : text.equals("not"));
    if (piece.operator != null || isWordOperator) {
      pieces.add(new Piece(null, text, span));
    } else if (piece.NAME() != null) {
      letters(text, span)
          .forEach(
              name ->
                  pieces.add(new Piece(origins.at(span, new LambdaTerm.Variable(name)), "", span)));
    } else if (piece.group() != null) {
      pieces.add(new Piece(group(piece.group()), "", span));
    } else {
      pieces.add(
          new Piece(
              origins.at(span, constant(piece, text, span)),
              piece.NUMERAL() == null ? "" : OperatorRow.NUMERAL,
              span));
    }
  }

  private static LambdaTerm constant(PieceContext piece, String text, Span span) {
    if (piece.BOTTOM() != null) {
      return Predefined.BOTTOM.applied();
    }
    if (text.length() > Limits.DIGITS) {
      throw Rejection.limit(span, "this number has more than " + Limits.DIGITS + " digits", "");
    }
    BigInteger number =
        new BigInteger(Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\D", ""));
    if (piece.NUMERAL() != null) {
      return LambdaTerm.of(number);
    }
    if (number.signum() == 0 || number.compareTo(BigInteger.valueOf(MAX_INDEX)) > 0) {
      throw new Rejection(
          span, "components are counted from 1 to " + MAX_INDEX, "the first is `π₁`");
    }
    return new Symbol.Projection(number.intValue()).applied();
  }

  private LambdaTerm group(GroupContext group) {
    List<TypedContext> parts = group.typed();
    Span span = TokenRow.span(group);
    if (parts.size() != 1 || group.OPEN_TUPLE() != null || group.OPEN_SQUARE() != null) {
      return origins.at(span, new LambdaTerm.Tuple(parts.stream().map(this::typed).toList()));
    }
    TypedContext only = parts.get(0);
    if (only.getStart().equals(only.getStop())
        && only.getStart().getType() != MetalanguageParser.NAME) {
      Optional<Predefined> operator =
          only.getStart().getType() == MetalanguageParser.NOT
              ? Optional.of(Predefined.NOT)
              : Predefined.infix(only.getText());
      if (operator.isPresent()) {
        return origins.at(span, operator.get().applied());
      }
    }
    return typed(only);
  }

  private LambdaTerm open(OpenContext open) {
    Span span = TokenRow.span(open);
    if (open.IF() != null) {
      return origins.at(
          span, LambdaTerm.conditional(term(open.term(0)), term(open.term(1)), term(open.term(2))));
    }
    List<Parameter> parameters = new ArrayList<>();
    for (PatternContext pattern : open.pattern()) {
      parameters.addAll(binders(pattern, open));
    }
    parameters.forEach(parameter -> annotated(parameter, open.type()));
    return abstraction(parameters, span, () -> term(open.term(0)));
  }

  private LambdaTerm abstraction(List<Parameter> parameters, Span span, Supplier<LambdaTerm> body) {
    List<String> names =
        parameters.stream().flatMap(parameter -> parameter.names().stream()).toList();
    names.forEach(name -> bound.merge(name, 1, Integer::sum));
    LambdaTerm term = body.get();
    names.forEach(name -> bound.merge(name, -1, Integer::sum));
    for (int i = parameters.size() - 1; i >= 0; i--) {
      term = origins.at(span, new LambdaTerm.Abstraction(parameters.get(i), term));
    }
    return term;
  }

  private Parameter binder(PatternContext pattern) {
    Span span = TokenRow.span(pattern);
    if (pattern.NAME() != null) {
      return origins.at(span, new Parameter.Name(pattern.getText()));
    }
    List<Parameter> parts =
        pattern.component().stream()
            .map(part -> annotated(binder(part.pattern()), part.type()))
            .toList();
    if (parts.size() == 1 && pattern.OPEN_ROUND() != null) {
      return parts.get(0);
    }
    Parameter components = origins.at(span, new Parameter.Components(parts));
    Set<String> seen = new HashSet<>();
    for (String name : components.names()) {
      if (!seen.add(name) && !name.equals("_")) {
        throw new Rejection(
            span,
            "`" + name + "` stands twice in this pattern",
            "give each component its own name");
      }
    }
    return components;
  }

  private boolean isDeclared(String name) {
    return bound.getOrDefault(name, 0) > 0 || defined.contains(name);
  }

  private boolean isKnown(String name) {
    return isDeclared(name) || Combinators.named(name).isPresent();
  }

  private static List<String> spelled(String name) {
    return name.matches("[A-Za-z]{2," + MAX_GLUED + "}")
        ? name.chars().mapToObj(Character::toString).toList()
        : List.of();
  }

  /**
   * Books write {@code λxy. x}. It is read so if the body has a use for the letters, and none for
   * the word.
   */
  private List<Parameter> binders(PatternContext pattern, OpenContext lambda) {
    String word = pattern.NAME() == null ? "" : pattern.getText();
    List<String> letters = spelled(word);
    if (letters.isEmpty() || Set.copyOf(letters).size() < letters.size()) {
      return List.of(binder(pattern));
    }
    boolean isUsed = false;
    boolean lettersAreUsed = false;
    Set<String> inner = new HashSet<>();
    boolean inBinder = true;
    for (int i = pattern.getStart().getTokenIndex() + 1;
        i <= lambda.getStop().getTokenIndex();
        i++) {
      inBinder =
          row.type(i) == MetalanguageParser.LAMBDA
              || (inBinder && row.type(i) != MetalanguageParser.DOT);
      String name = row.text(i);
      if (row.type(i) == MetalanguageParser.NAME && inBinder) {
        inner.add(name);
      } else if (row.type(i) == MetalanguageParser.NAME) {
        isUsed |= name.equals(word);
        lettersAreUsed |=
            !name.equals(word)
                && !inner.contains(name)
                && !isKnown(name)
                && name.chars().allMatch(c -> word.indexOf(c) >= 0);
      }
    }
    Span span = TokenRow.span(pattern);
    if (lettersAreUsed) {
      String apart = "`λ" + String.join(" ", letters) + ".`";
      warn(
          span,
          isUsed
              ? "`" + word + "` is read as one variable"
              : "`λ" + word + ".` is read as " + apart,
          "put spaces between variables, as in " + apart);
    }
    return lettersAreUsed && !isUsed
        ? letters.stream()
            .<Parameter>map(letter -> origins.at(span, new Parameter.Name(letter)))
            .toList()
        : List.of(binder(pattern));
  }

  /** Likewise {@code xz} is {@code x z}, if it has no meaning but each of its letters has. */
  private List<String> letters(String name, Span span) {
    if (name.equals("_")) {
      throw new Rejection(
          span, "`_` stands for a parameter that is not used", "give this one a name");
    }
    List<String> letters = isKnown(name) ? List.of() : spelled(name);
    String apart = "`" + String.join(" ", letters) + "`";
    if (!letters.isEmpty() && letters.stream().allMatch(this::isDeclared)) {
      warn(
          span,
          "`" + name + "` is read as " + apart,
          "put a space between a function and its argument");
      return letters;
    }
    if (letters.size() == 2
        && letters.stream().anyMatch(letter -> bound.getOrDefault(letter, 0) > 0)) {
      warn(
          span,
          "`" + name + "` is read as one free variable",
          "for an application, write " + apart);
    }
    return List.of(name);
  }

  private void warn(Span span, String message, String help) {
    if (warnings.stream().noneMatch(warning -> warning.help().equals(help))) {
      warnings.add(Diagnostic.warning("name.suspicious", span, message, help));
    }
  }
}
