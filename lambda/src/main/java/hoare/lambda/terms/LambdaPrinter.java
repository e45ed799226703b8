package hoare.lambda.terms;

import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Application;
import hoare.lambda.terms.Predefined.Precedence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a term so that it reads back. What does not fit its room ends in {@code …}. */
public final class LambdaPrinter {
  private static final int BRIEF = 200;

  /** Applied to a term, it puts that in braces. */
  private enum Mark implements Symbol {
    BRACES;

    @Override
    public String text() {
      return "{}";
    }

    @Override
    public int arity() {
      return 0;
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final Map<String, Integer> bound = new HashMap<>();
  private final boolean keepsNames;
  private final int room;
  private int depth;

  private LambdaPrinter(boolean keepsNames, int room) {
    this.keepsNames = keepsNames;
    this.room = room;
  }

  public static String print(LambdaTerm term, int room) {
    return new LambdaPrinter(true, room).whole(term);
  }

  /** Short enough for a message. */
  public static String brief(LambdaTerm term) {
    return print(term, BRIEF);
  }

  /** With each defined name replaced by what it stands for. */
  public static String writtenOut(LambdaTerm term, int room) {
    return new LambdaPrinter(false, room).whole(term);
  }

  /** For printing only: the term in braces, which read back as brackets. */
  public static LambdaTerm marked(LambdaTerm redex) {
    return Mark.BRACES.applied(redex);
  }

  private String whole(LambdaTerm term) {
    write(term, Precedence.OPEN);
    if (text.length() > room) {
      text.setLength(Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room);
      text.append('…');
    }
    return text.toString();
  }

  /** A name is written out where a λ hides it. */
  private LambdaTerm shown(LambdaTerm term) {
    return term instanceof LambdaTerm.Named named
            && keepsNames
            && bound.getOrDefault(named.name(), 0) == 0
        ? term
        : term.unfolded();
  }

  private void write(LambdaTerm written, Precedence place) {
    // A term that is deep on its left has written nothing yet, but cannot fit either.
    if (text.length() > room || depth > room) {
      text.append('…');
      return;
    }
    depth++;
    writeShown(shown(written), place);
    depth--;
  }

  private void writeShown(LambdaTerm term, Precedence place) {
    if (term instanceof LambdaTerm.Named named) {
      text.append(named.name());
    } else if (term instanceof LambdaTerm.Variable variable) {
      text.append(variable.name());
    } else if (term instanceof LambdaTerm.Constant constant) {
      String symbol = constant.symbol().text();
      boolean isInfixWord = Predefined.infix(symbol).isPresent() || constant.is(Predefined.NOT);
      within(
          place,
          symbol.startsWith("-")
              ? Precedence.NEGATION
              : isInfixWord ? Precedence.APPLICATION : Precedence.ATOM,
          () -> text.append(symbol));
    } else if (term instanceof Abstraction lambda) {
      within(place, Precedence.OPEN, () -> abstraction(lambda, "λ"));
    } else if (term instanceof Application application) {
      application(application, place);
    } else {
      text.append('⟨');
      for (int i = 0; i < term.parts().size() && text.length() <= room; i++) {
        text.append(i == 0 ? "" : ", ");
        write(
            term.parts().get(i),
            shown(term.parts().get(i)) instanceof Abstraction
                ? Precedence.OPEN
                : Precedence.BOWTIE);
      }
      text.append('⟩');
    }
  }

  private void within(Precedence place, Precedence own, Runnable writing) {
    boolean brackets = own.compareTo(place) < 0;
    text.append(brackets ? "(" : "");
    writing.run();
    text.append(brackets ? ")" : "");
  }

  private void abstraction(Abstraction written, String opening) {
    Abstraction lambda = written;
    for (String name : written.binder().names()) {
      if (Predefined.named(name).isPresent() || Predefined.infix(name).isPresent()) {
        lambda = apartFromConstants(lambda, name);
      }
    }
    text.append(opening).append(pattern(lambda.binder()));
    List<String> names = lambda.binder().names();
    names.forEach(name -> bound.merge(name, 1, Integer::sum));
    if (shown(lambda.body()) instanceof Abstraction inner && text.length() <= room) {
      abstraction(inner, " ");
    } else {
      text.append(". ");
      write(lambda.body(), Precedence.OPEN);
    }
    names.forEach(name -> bound.merge(name, -1, Integer::sum));
  }

  /**
   * A variable may be called {@code plus}, and then the constant can come to stand in its scope.
   */
  private Abstraction apartFromConstants(Abstraction lambda, String name) {
    Fuel fuel = new Fuel(10L * room);
    String other =
        Replacement.fresh(
            name + "'",
            taken ->
                lambda.body().free().contains(taken) || lambda.binder().names().contains(taken));
    return Fuel.within(
            () ->
                mentions(lambda, name, fuel)
                    ? Replacement.renamed(lambda, name, other, fuel)
                    : lambda)
        .orElse(lambda);
  }

  private static boolean mentions(LambdaTerm term, String constant, Fuel fuel) {
    fuel.spend(1);
    return (term.head() instanceof Predefined builtin && builtin.text().equals(constant))
        || term.parts().stream().anyMatch(part -> mentions(part, constant, fuel));
  }

  private static String pattern(Parameter binder) {
    if (!(binder instanceof Parameter.Components components)) {
      return binder.names().get(0);
    }
    String parts =
        components.parts().stream().map(LambdaPrinter::pattern).collect(Collectors.joining(", "));
    return components.parts().size() == 1 ? "⟨" + parts + "⟩" : "(" + parts + ")";
  }

  private void application(Application term, Precedence place) {
    LambdaTerm function = shown(term.function());
    LambdaTerm last = term.argument();
    if (function instanceof LambdaTerm.Constant constant) {
      if (constant.symbol() == Mark.BRACES) {
        text.append('{');
        write(last, Precedence.OPEN);
        text.append('}');
        return;
      }
      if (constant.is(Predefined.NOT) || constant.is(Predefined.NEGATE)) {
        prefix(constant.is(Predefined.NOT), last, place);
        return;
      }
    }
    if (function instanceof Application inner
        && shown(inner.function()) instanceof LambdaTerm.Constant constant
        && constant.symbol() instanceof Predefined operator) {
      LambdaTerm first = inner.argument();
      if (!operator.sign().isEmpty()) {
        within(place, operator.precedence(), () -> infix(first, operator, last));
        return;
      }
      if (operator == Predefined.COND
          && shown(first) instanceof LambdaTerm.Tuple pair
          && pair.parts().size() == 2) {
        within(place, Precedence.OPEN, () -> conditional(last, pair.parts()));
        return;
      }
    }
    within(
        place,
        Precedence.APPLICATION,
        () -> {
          write(function, Precedence.APPLICATION);
          text.append(' ');
          write(last, Precedence.ATOM);
        });
  }

  private void prefix(boolean isNot, LambdaTerm operand, Precedence place) {
    // Without brackets, a minus before a numeral would be part of it.
    boolean isNumeral = operand.number().filter(number -> number.signum() >= 0).isPresent();
    within(
        place,
        isNot ? Precedence.NOT : Precedence.NEGATION,
        () -> {
          text.append(isNot ? "¬" : "-").append(isNumeral ? "(" : "");
          write(operand, Precedence.APPLICATION);
          text.append(isNumeral ? ")" : "");
        });
  }

  private void infix(LambdaTerm left, Predefined operator, LambdaTerm right) {
    Precedence own = operator.precedence();
    write(left, own.groupsToTheRight() || own == Precedence.COMPARISON ? own.tighter() : own);
    text.append(' ').append(operator.sign()).append(' ');
    write(right, own.groupsToTheRight() ? own : own.tighter());
  }

  private void conditional(LambdaTerm condition, List<LambdaTerm> branches) {
    write(condition, Precedence.BOWTIE);
    text.append(" → ");
    write(branches.get(0), Precedence.BOWTIE);
    text.append(", ");
    write(branches.get(1), Precedence.OPEN);
  }
}
