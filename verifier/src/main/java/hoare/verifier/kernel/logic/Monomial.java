package hoare.verifier.kernel.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A product of atoms, the youngest first. Monomials are ordered by degree, and then by these. */
public record Monomial(List<Term> atoms) implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(List.of());

  public int degree() {
    return atoms.size();
  }

  Monomial times(Monomial other) {
    List<Term> all = new ArrayList<>(atoms);
    all.addAll(other.atoms);
    all.sort(Comparator.comparingInt(Term::id).reversed());
    return new Monomial(all);
  }

  /** Without the factors that the other has too. */
  Monomial without(Monomial other) {
    List<Term> rest = new ArrayList<>(atoms);
    other.atoms.forEach(rest::remove);
    return new Monomial(rest);
  }

  boolean divides(Monomial other) {
    int matched = 0;
    for (Term atom : other.atoms) {
      matched += matched < degree() && atom.equals(atoms.get(matched)) ? 1 : 0;
    }
    return matched == degree();
  }

  /** With its products opaque. */
  public Term term(TermFactory terms) {
    return atoms.stream().reduce(Abstraction::opaqueProduct).orElseGet(() -> terms.number(1));
  }

  @Override
  public int compareTo(Monomial other) {
    int order = Integer.compare(degree(), other.degree());
    for (int i = 0; order == 0 && i < degree(); i++) {
      order = Integer.compare(atoms.get(i).id(), other.atoms.get(i).id());
    }
    return order;
  }
}
