package hoare.lambda.types;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Application;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Predefined;
import hoare.lambda.types.LambdaType.Kind;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hindley–Milner inference for one item or definition, in which defined names are still variables.
 * A clash is thrown as a {@link Rejection}.
 */
public final class TypeInference {
  /** A use of ⋈ or ▷, whose case is decided when the types around it are known. */
  private record Bowtie(
      LambdaTerm.Constant operator, LambdaType passed, LambdaType receiver, LambdaType result) {}

  private final Source source;
  private final TermSites origins;
  private final Span whole;
  private final Function<String, Optional<Typing>> defined;
  private final Fuel fuel;
  private final Unifier unifier;
  private final Map<String, Deque<LambdaType>> bound = new HashMap<>();
  private final SortedMap<String, LambdaType> free = new TreeMap<>();
  private final List<Bowtie> undecided = new ArrayList<>();
  private final Map<LambdaTerm, Predefined> cases = new HashMap<>();

  public TypeInference(
      Source source,
      TermSites origins,
      Span whole,
      Function<String, Optional<Typing>> defined,
      Fuel fuel) {
    this.source = source;
    this.origins = origins;
    this.whole = whole;
    this.defined = defined;
    this.fuel = fuel;
    unifier = new Unifier(fuel);
  }

  /** The type that all these terms have. */
  public Typing of(List<LambdaTerm> terms) {
    LambdaType type = infer(terms.get(0));
    for (LambdaTerm other : terms.subList(1, terms.size())) {
      require(other, infer(other), type, "the other side has type %s");
    }
    List<Rejection> clashes = new ArrayList<>();
    if (!Fuel.within(() -> decideAll(clashes)).orElse(false)) {
      throw clashes.isEmpty() ? new Fuel.Exhausted(Fuel.Resource.WORK) : clashes.get(0);
    }
    return new Typing(type, free);
  }

  /** One whose operands do not wait for another, if there is one; else an inner one. */
  private int nextToDecide() {
    Set<LambdaType> awaited =
        undecided.stream().map(use -> use.result().lastResult()).collect(Collectors.toSet());
    int next = undecided.size() - 1;
    for (int i = 0; i < undecided.size(); i++) {
      Bowtie use = undecided.get(i);
      fuel.spend(2L + use.receiver().parameters().size());
      if (use.passed().kind() != Kind.VARIABLE) {
        LambdaType last = use.receiver().lastResult();
        if (last.kind() != Kind.VARIABLE || !awaited.contains(last)) {
          return i;
        }
        next = i;
      }
    }
    return next;
  }

  /** For each ⋈ and ▷, its case. */
  public Map<LambdaTerm, Predefined> cases() {
    return cases;
  }

  /** Whether inference has left the variables of a written type as general as they were written. */
  public static boolean areDistinctVariables(Collection<LambdaType> written) {
    return written.stream()
            .filter(type -> type.kind() == Kind.VARIABLE)
            .map(LambdaType::resolved)
            .distinct()
            .count()
        == written.size();
  }

  private LambdaType infer(LambdaTerm term) {
    LambdaType type = LambdaType.variable();
    check(term, type, "%s is needed here");
    return type;
  }

  /**
   * What is needed goes down into bodies and branches, so that a clash is found at a small term.
   */
  private void check(LambdaTerm term, LambdaType needed, String need) {
    fuel.spend(Unifier.NEW_TYPE);
    List<LambdaType> written = origins.types(term);
    written.forEach(type -> require(term, type, needed, need));
    String why = written.isEmpty() ? need : "its written type is %s";
    if (term instanceof Abstraction lambda
        && (needed.kind() == Kind.FUNCTION || needed.kind() == Kind.VARIABLE)) {
      LambdaType result = LambdaType.variable();
      require(term, LambdaType.function(bind(lambda.binder()), result), needed, why);
      check(lambda.body(), result, "%s is needed here");
      unbind(lambda.binder());
    } else if (term.is(Predefined.FIX, 1)
        && term.operands().get(0) instanceof Abstraction tau
        && origins.types(tau).isEmpty()) {
      require(term, bind(tau.binder()), needed, why);
      check(tau.body(), needed, "it is used with type %s");
      unbind(tau.binder());
    } else if (isConditional(term)) {
      List<LambdaTerm> branches = term.operands().get(0).parts();
      check(term.operands().get(1), LambdaType.TRUTH, "a condition must have type %s");
      String second = needed.kind() == Kind.VARIABLE ? "the other branch has type %s" : why;
      check(branches.get(0), needed, why);
      check(branches.get(1), needed, second);
    } else {
      require(term, own(term), needed, why);
    }
  }

  private boolean isConditional(LambdaTerm term) {
    return term.is(Predefined.COND, 2)
        && term.operands().get(0) instanceof LambdaTerm.Tuple pair
        && pair.parts().size() == 2
        && origins.types(pair).isEmpty()
        && origins.types(term.parts().get(0)).isEmpty();
  }

  private LambdaType own(LambdaTerm term) {
    if (term instanceof LambdaTerm.Variable variable) {
      return variable(variable);
    }
    if (term instanceof LambdaTerm.Constant constant) {
      return constant(constant);
    }
    if (term instanceof Application call) {
      return application(call);
    }
    if (term instanceof Abstraction lambda) {
      LambdaType type = LambdaType.function(bind(lambda.binder()), infer(lambda.body()));
      unbind(lambda.binder());
      return type;
    }
    if (term instanceof LambdaTerm.Named) {
      return infer(term.unfolded());
    }
    List<LambdaType> parts = term.parts().stream().map(this::infer).toList();
    return parts.size() > 1
        ? new LambdaType(Kind.TUPLE, parts)
        : LambdaType.list(parts.isEmpty() ? LambdaType.variable() : parts.get(0));
  }

  private LambdaType variable(LambdaTerm.Variable variable) {
    Deque<LambdaType> binders = bound.get(variable.name());
    if (binders != null && !binders.isEmpty()) {
      return binders.getFirst();
    }
    Optional<Typing> definition = defined.apply(variable.name()).map(typing -> typing.copy(fuel));
    if (definition.isEmpty()) {
      return freeVariable(variable.name());
    }
    definition
        .get()
        .free()
        .forEach(
            (name, type) -> {
              if (!unifier.unify(type, freeVariable(name))) {
                throw clash(
                    span(variable),
                    "`" + name + "`, which is free in `" + variable.name() + "`,",
                    type,
                    freeVariable(name),
                    "here it has type %s");
              }
            });
    return definition.get().type();
  }

  private LambdaType freeVariable(String name) {
    return free.computeIfAbsent(name, key -> LambdaType.variable());
  }

  private LambdaType constant(LambdaTerm.Constant constant) {
    LambdaType type = ConstantTypes.of(constant.symbol(), fuel);
    if (constant.is(Predefined.BOWTIE) || constant.is(Predefined.PASS)) {
      LambdaType left = type.parts().get(0);
      List<LambdaType> rest = type.parts().get(1).parts();
      undecided.add(
          constant.is(Predefined.PASS)
              ? new Bowtie(constant, left, rest.get(0), rest.get(1))
              : new Bowtie(constant, left.parts().get(1), rest.get(0), rest.get(1).parts().get(1)));
    }
    return type;
  }

  private LambdaType application(Application call) {
    LambdaType function = infer(call.function());
    LambdaType argument = infer(call.argument());
    if (function.kind() == Kind.FUNCTION) {
      require(
          call.argument(), argument, function.parts().get(0), applicant(call) + " needs %s here");
      return function.parts().get(1);
    }
    LambdaType result = LambdaType.variable();
    require(
        call.function(),
        function,
        LambdaType.function(argument, result),
        "to take "
            + quote(call.argument()).replace("%", "%%")
            + " as an argument it would need type %s");
    return result;
  }

  /** The operator or the function that takes the argument. */
  private String applicant(Application call) {
    LambdaTerm function = call.function();
    for (int i = 0; i < 2 && function instanceof Application inner; i++) {
      function = inner.function();
    }
    return function instanceof Abstraction ? "the function" : quote(function).replace("%", "%%");
  }

  private LambdaType bind(Parameter binder) {
    LambdaType type;
    if (binder instanceof Parameter.Components pattern) {
      type = new LambdaType(Kind.PRODUCT, pattern.parts().stream().map(this::bind).toList());
    } else {
      type = LambdaType.variable();
      bound.computeIfAbsent(binder.names().get(0), name -> new ArrayDeque<>()).push(type);
    }
    origins
        .types(binder)
        .forEach(written -> require(binder, type, written, "its written type is %s"));
    return type;
  }

  private void unbind(Parameter binder) {
    binder.names().forEach(name -> Objects.requireNonNull(bound.get(name)).pop());
  }

  /**
   * Tries the second case first if the right operand can be seen to take the components. A choice
   * is taken back if a later ⋈ then has no case. Of the clashes on the way, it keeps the first.
   */
  private boolean decideAll(List<Rejection> clashes) {
    if (undecided.isEmpty()) {
      return true;
    }
    int index = nextToDecide();
    Bowtie use = undecided.remove(index);
    int parameters = use.receiver().parameters().size();
    int components =
        switch (use.passed().kind()) {
          case TUPLE, PRODUCT -> use.passed().parts().size();
          case VARIABLE, PREFIX -> parameters;
          case NUMBER, TRUTH, FUNCTION, LIST -> 0;
        };
    LambdaType needed = LambdaType.function(use.passed(), use.result());
    boolean likely = parameters >= components;
    int mark = unifier.mark();
    for (boolean curried : components > 1 ? List.of(likely, !likely) : List.of(false)) {
      if (curried ? fitsCurried(use, components) : unifier.unify(use.receiver(), needed)) {
        cases.put(use.operator(), caseOf(use.operator(), curried));
        if (decideAll(clashes)) {
          return true;
        }
        unifier.undo(mark);
      }
    }
    if (clashes.isEmpty()) {
      clashes.add(
          clash(
              span(use.operator()),
              "the right operand of " + quote(use.operator()),
              use.receiver(),
              needed,
              "to take the result of the left one it would need type %s"
                  + (components > 1 ? ", or a parameter for each component" : "")));
    }
    undecided.add(index, use);
    return false;
  }

  private static Predefined caseOf(LambdaTerm operator, boolean curried) {
    if (operator.is(Predefined.PASS)) {
      return curried ? Predefined.PASS_CURRIED : Predefined.PASS_WHOLE;
    }
    return curried ? Predefined.BOWTIE_CURRIED : Predefined.BOWTIE_WHOLE;
  }

  private boolean fitsCurried(Bowtie use, int count) {
    List<LambdaType> components = Stream.generate(LambdaType::variable).limit(count).toList();
    LambdaType receiver =
        LambdaType.function(Stream.concat(components.stream(), Stream.of(use.result())).toList());
    return unifier.unify(
        LambdaType.function(use.passed(), use.receiver()),
        LambdaType.function(new LambdaType(Kind.PRODUCT, components), receiver));
  }

  private void require(Object node, LambdaType type, LambdaType needed, String need) {
    if (!unifier.unify(type, needed)) {
      throw clash(span(node), quote(node), type, needed, need);
    }
  }

  private Span span(Object node) {
    return origins.span(node).orElse(whole);
  }

  private String quote(Object node) {
    return source.quote(span(node));
  }

  private Rejection clash(
      Span place, String what, LambdaType type, LambdaType needed, String need) {
    Map<LambdaType, String> names = new HashMap<>();
    String message =
        what + " has type " + type.print(names) + ", but " + need.formatted(needed.print(names));
    boolean isList =
        Stream.of(type, needed).allMatch(side -> side.kind().compareTo(Kind.TUPLE) >= 0)
            && (type.kind() == Kind.LIST) != (needed.kind() == Kind.LIST);
    String help =
        unifier.wasCircular()
            ? "no type can contain itself; for the type-free calculus, use --untyped"
            : isList ? "a tuple serves as a list only if all its components have one type" : "";
    if (type.kind() == Kind.FUNCTION && need.startsWith("`-`")) {
      help = "a negative argument needs brackets, as in `f (-1)`";
    }
    return new Rejection(Diagnostic.error("sort", place, message, help));
  }
}
