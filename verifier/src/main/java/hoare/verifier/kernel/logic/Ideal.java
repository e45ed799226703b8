package hoare.verifier.kernel.logic;

import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.budget.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * What follows from some polynomial equations by adding and multiplying: a Gröbner basis, by
 * Buchberger's algorithm, as far as the work allows. Polynomials are changed by {@link
 * Member#cancel} and {@link Member#times} alone, so no choice of rule or order can make a result
 * false.
 */
public final class Ideal {
  private static final int MAX_SIZE = 300;
  private static final int MAX_BITS = 256;
  private static final int MAX_RULES = 60;

  /** A polynomial that is zero wherever the generators with these indices are. */
  public record Member(Polynomial polynomial, BitSet generators) {
    private Member cancel(Monomial monomial, Rule rule) {
      BigInteger own = polynomial.coefficient(monomial);
      BigInteger other = rule.member().polynomial().coefficient(rule.lead());
      Polynomial multiple =
          rule.member().polynomial().times(Polynomial.of(monomial.without(rule.lead())));
      BitSet both = (BitSet) generators.clone();
      both.or(rule.member().generators());
      return new Member(polynomial.times(other).minus(multiple.times(own)).primitive(), both);
    }

    private Member times(Monomial monomial) {
      return new Member(polynomial.times(Polynomial.of(monomial)), generators);
    }

    private boolean isSmall() {
      return polynomial.size() <= MAX_SIZE
          && polynomial.coefficients().values().stream()
              .allMatch(factor -> factor.bitLength() <= MAX_BITS);
    }
  }

  /** A member, as a way to rewrite the multiples of one of its monomials. */
  private record Rule(Monomial lead, Member member) {}

  private final List<Polynomial> generators;
  private final Meter meter;
  private final List<Rule> rules = new ArrayList<>();

  public Ideal(List<Polynomial> generators, Meter meter) {
    this.meter = meter;
    this.generators = generators;
    List<Member> pending = new ArrayList<>();
    for (Polynomial generator : generators) {
      BitSet own = new BitSet();
      own.set(pending.size());
      pending.add(new Member(generator, own));
    }
    eliminate(pending);
    complete(pending);
  }

  /**
   * Most equations of a program define an atom. Putting these in leaves Buchberger little to do.
   */
  private void eliminate(List<Member> pending) {
    Comparator<Rule> simplest =
        Comparator.<Rule, BigInteger>comparing(
                rule -> rule.member().polynomial().coefficient(rule.lead()).abs())
            .thenComparingInt(rule -> rule.member().polynomial().degree())
            .thenComparingInt(rule -> rule.member().polynomial().size());
    while (!meter.isSpent()) {
      Optional<Rule> next = pending.stream().flatMap(Ideal::definitions).min(simplest);
      if (next.isEmpty()) {
        return;
      }
      rules.add(next.get());
      pending.replaceAll(member -> reduced(member, List.of(next.get())));
      pending.removeIf(member -> member.polynomial().size() == 0 || !member.isSmall());
    }
  }

  private static Stream<Rule> definitions(Member member) {
    NavigableSet<Monomial> all = member.polynomial().monomials();
    return all.descendingSet().stream()
        .filter(atom -> atom.degree() == 1 && all.stream().filter(atom::divides).count() == 1)
        .map(atom -> new Rule(atom, member));
  }

  private void complete(List<Member> equations) {
    int defined = rules.size();
    Queue<Member> pending =
        new PriorityQueue<>(Comparator.comparingInt(member -> member.polynomial().degree()));
    pending.addAll(equations);
    int maxDegree =
        equations.stream().mapToInt(member -> member.polynomial().degree()).max().orElse(0) + 2;
    while (!pending.isEmpty() && rules.size() - defined < MAX_RULES && !meter.isSpent()) {
      Member member = reduced(pending.remove(), rules);
      if (member.polynomial().size() > 0 && member.isSmall()) {
        Monomial lead = member.polynomial().monomials().last();
        for (Rule earlier : rules.subList(defined, rules.size())) {
          Monomial lacking = earlier.lead().without(lead);
          if (lacking.degree() < earlier.lead().degree()
              && lacking.degree() + lead.degree() <= maxDegree) {
            pending.add(member.times(lacking).cancel(lead.times(lacking), earlier));
          }
        }
        rules.add(new Rule(lead, member));
      }
    }
  }

  /** The generators that make the polynomial zero, if it is found to be a member. */
  public Optional<List<Polynomial>> reasonsFor(Polynomial polynomial) {
    // What is left differs from a multiple of the polynomial by a member.
    return Optional.of(reduced(new Member(polynomial, new BitSet()), rules))
        .filter(rest -> rest.polynomial().size() == 0)
        .map(this::reasonsFor);
  }

  public List<Polynomial> reasonsFor(Member member) {
    return member.generators().stream().mapToObj(generators::get).toList();
  }

  /**
   * * The equation between the polynomial and its normal form. {@code name} is an atom that nothing
   * else has.
   */
  public Member normalising(Polynomial polynomial, Term name) {
    // The name keeps count of the factor by which cancelling scales the polynomial.
    Monomial stand = new Monomial(List.of(name));
    Member rest = reduced(new Member(Polynomial.of(stand).minus(polynomial), new BitSet()), rules);
    Polynomial back =
        polynomial.minus(Polynomial.of(stand)).times(rest.polynomial().coefficient(stand));
    return new Member(rest.polynomial().plus(back), rest.generators());
  }

  /** The members that it rewrites by. */
  public List<Member> basis() {
    return rules.stream().map(Rule::member).toList();
  }

  private Member reduced(Member member, List<Rule> by) {
    Member rest = member;
    for (boolean changed = true; changed && rest.isSmall() && !meter.isSpent(); ) {
      changed = false;
      for (Rule rule : by) {
        Optional<Monomial> multiple =
            rest.polynomial().monomials().descendingSet().stream()
                .filter(rule.lead()::divides)
                .findFirst();
        meter.count(Work.SYMBOL.steps() + rest.polynomial().size());
        if (multiple.isPresent()) {
          meter.count(
              Work.TERM_MADE.steps()
                  * (rest.polynomial().size() + rule.member().polynomial().size()));
          rest = rest.cancel(multiple.get(), rule);
          changed = true;
          break;
        }
      }
    }
    return rest;
  }
}
