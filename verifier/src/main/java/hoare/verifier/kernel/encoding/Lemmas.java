package hoare.verifier.kernel.encoding;

import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * The instances of laws that a formula's terms call for. The solver gets no quantified axioms: it
 * could not be kept from unfolding them for ever.
 */
public final class Lemmas {
  private static final int MAX_LEMMAS = 400;
  private static final int MAX_ARGUMENT_BITS = 8;
  private static final int MAX_EVALUATIONS = 2_500;

  private final Theory theory;
  private final Set<Term> seen = new HashSet<>();
  private final Set<Term> subjects = new LinkedHashSet<>();
  private final Deque<Term> onNumerals = new ArrayDeque<>();
  private final Set<Term> lemmas = new LinkedHashSet<>();
  private int evaluations;

  private Lemmas(Theory theory) {
    this.theory = theory;
  }

  /**
   * The formula and its lemmas.
   *
   * @param depth how many times laws are applied to the terms that earlier lemmas brought in
   * @param extra whether to use the laws that slow the solver down
   */
  public static Term add(Theory theory, Term formula, int depth, boolean extra) {
    Lemmas all = new Lemmas(theory);
    all.note(formula);
    List<Term> written = List.copyOf(all.subjects);
    for (int round = 0; round < depth; round++) {
      all.evaluate();
      List<Term> known = List.copyOf(all.subjects);
      for (Law law : theory.lawsFor(known)) {
        if (law.rank() != Law.Rank.EXTRA || (extra && round == 0)) {
          all.apply(law, written, known, round);
        }
      }
    }
    all.evaluate();
    return formula.and(theory.terms().and(all.lemmas));
  }

  /** The numbers that are passed to the functions that only lemmas give a meaning. */
  public static List<Term> arguments(Term formula) {
    return applications(formula)
        .flatMap(application -> application.arguments().stream())
        .filter(argument -> argument.type() == Type.INTEGER)
        .distinct()
        .toList();
  }

  /**
   * A valid formula that ties each application to the same function on numerals, where it can be
   * worked out.
   *
   * @param valueOf the value of interest for each argument
   */
  public static Term valuesAt(Term formula, Function<Term, BigInteger> valueOf) {
    TermFactory terms = formula.terms();
    List<Term> ties = new ArrayList<>();
    for (Term application : applications(formula).toList()) {
      List<Term> values = new ArrayList<>();
      List<Term> equal = new ArrayList<>();
      for (Term argument : application.arguments()) {
        Term value =
            argument.type() == Type.INTEGER ? terms.number(valueOf.apply(argument)) : argument;
        values.add(value);
        equal.add(argument.equalTo(value));
      }
      Term fixed = terms.rebuild(application, values);
      if (fixed.is(Kind.NUMERAL)
          || values.stream().allMatch(value -> value.number().bitLength() <= MAX_ARGUMENT_BITS)) {
        ties.add(terms.and(equal).implies(application.equalTo(fixed)));
      }
    }
    return terms.and(ties);
  }

  private static Stream<Term> applications(Term formula) {
    return formula.subterms().stream().filter(Lemmas::isApplication);
  }

  private static boolean isApplication(Term term) {
    return term.is(Kind.APPLY) && term.isClosed() && !term.isConstant();
  }

  private void note(Term formula) {
    List<Term> found = new ArrayList<>();
    formula.collect(seen, found);
    for (Term term : found) {
      if (isApplication(term) && isOnNumerals(term)) {
        onNumerals.add(term);
      }
      if (term.isClosed()) {
        subject(term).ifPresent(subjects::add);
        theory.consequenceOf(term).ifPresent(this::accept);
      } else if (Arithmetic.isPower(term) && term.argument(0).is(Kind.NUMERAL)) {
        // A sum of powers may be a multiple of another, as it may by a factor that is not a
        // numeral.
        subjects.add(term.argument(0).times(theory.terms().constant("factor#", Type.INTEGER)));
      }
    }
  }

  private static boolean isOnNumerals(Term application) {
    return !Arithmetic.isTooLarge(application)
        && application.arguments().stream()
            .allMatch(argument -> argument.type() != Type.INTEGER || argument.is(Kind.NUMERAL));
  }

  /** The solver knows linear arithmetic, and a quotient shares the laws of its remainder. */
  private static Optional<Term> subject(Term term) {
    return switch (term.kind()) {
      case APPLY -> Optional.of(term).filter(Lemmas::isApplication);
      case MULTIPLY -> Optional.of(term).filter(Lemmas::isProduct);
      case DIVIDE, MOD ->
          term.argument(1).is(Kind.NUMERAL)
                  && term.argument(0).subterms().stream().noneMatch(Lemmas::isProduct)
              ? Optional.empty()
              : Optional.of(Arithmetic.mod(term.argument(0), term.argument(1)));
      default -> Optional.empty();
    };
  }

  private static boolean isProduct(Term term) {
    return term.is(Kind.MULTIPLY) && term.isNonLinear();
  }

  private void accept(Term lemma) {
    Term prepared = Quantifiers.nameWitnesses(lemma);
    if (!prepared.is(true) && lemmas.add(prepared)) {
      note(prepared);
    }
  }

  private void evaluate() {
    while (!onNumerals.isEmpty() && evaluations < MAX_EVALUATIONS) {
      Term application = onNumerals.remove();
      subjects.remove(application);
      evaluations++;
      for (Law law : theory.lawsFor(List.of(application))) {
        if (law.rank() == Law.Rank.DEFINITION) {
          Law.match(law.triggers().get(0), application, HashTreePMap.empty())
              .forEach(bindings -> accept(Rewriting.substitute(law.formula(), bindings)));
        }
      }
    }
  }

  /** Pairs multiply, so one of the two terms must be in the formula itself. */
  private void apply(Law law, List<Term> written, List<Term> known, int round) {
    if (law.triggers().size() == 1) {
      instantiate(law, List.of(round == 0 ? written : known), List.of(), HashTreePMap.empty());
    } else if (round == 0) {
      instantiate(
          law,
          Collections.nCopies(law.triggers().size(), written),
          List.of(),
          HashTreePMap.empty());
    } else if (round == 1 && law.triggers().size() == 2) {
      instantiate(law, List.of(written, known), List.of(), HashTreePMap.empty());
    }
  }

  private void instantiate(
      Law law, List<List<Term>> candidates, List<Term> used, PMap<Term, Term> bindings) {
    if (used.size() == candidates.size()) {
      accept(Rewriting.substitute(law.formula(), bindings));
      return;
    }
    for (Term term : candidates.get(used.size())) {
      if (lemmas.size() - evaluations < MAX_LEMMAS && !used.contains(term)) {
        for (PMap<Term, Term> extended :
            Law.match(law.triggers().get(used.size()), term, bindings)) {
          instantiate(
              law, candidates, Stream.concat(used.stream(), Stream.of(term)).toList(), extended);
        }
      }
    }
  }
}
