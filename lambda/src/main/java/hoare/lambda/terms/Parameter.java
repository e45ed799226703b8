package hoare.lambda.terms;

import java.util.ArrayList;
import java.util.List;

/** What stands between λ and the dot: a variable, or a pattern for tuples. */
public sealed interface Parameter {
  List<String> names();

  Parameter renamed(String old, String name);

  /** The term that it matches by binding each variable to itself. */
  LambdaTerm asTerm();

  /** One variable. */
  record Name(String name) implements Parameter {
    @Override
    public List<String> names() {
      return List.of(name);
    }

    @Override
    public Parameter renamed(String old, String other) {
      return name.equals(old) ? new Name(other) : this;
    }

    @Override
    public LambdaTerm asTerm() {
      return new LambdaTerm.Variable(name);
    }
  }

  /** A binder for each component. */
  record Components(List<Parameter> parts) implements Parameter {
    @Override
    public List<String> names() {
      List<String> names = new ArrayList<>();
      parts.forEach(part -> names.addAll(part.names()));
      return names;
    }

    @Override
    public Parameter renamed(String old, String name) {
      return new Components(parts.stream().map(part -> part.renamed(old, name)).toList());
    }

    @Override
    public LambdaTerm asTerm() {
      return new LambdaTerm.Tuple(parts.stream().map(Parameter::asTerm).toList());
    }
  }
}
