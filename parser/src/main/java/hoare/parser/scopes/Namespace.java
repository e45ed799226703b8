package hoare.parser.scopes;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Names;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Local;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Puts an item and the procedures that it calls into one space of names, and writes out what has no
 * rule: exits, and calls without a contract.
 */
public final class Namespace {
  private final Map<String, Procedure> procedures = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Content item;
  private final Footprints footprints;

  /** The first of the {@code called} procedures has the first choice of names. */
  public Namespace(Content raw, List<Procedure> called) {
    List<Procedure> closed = called.stream().map(Namespace::withLocalsApart).toList();
    Set<String> globals = new HashSet<>();
    for (Procedure procedure : closed) {
      Set<String> own = procedure.ownNames();
      Trees.freeVariables(procedure.expressions()).stream()
          .map(Expr.Variable::name)
          .filter(name -> !own.contains(name))
          .forEach(globals::add);
    }
    Content apart =
        called.isEmpty() ? raw : LocalScopes.apart(raw, globals, new HashSet<>(globals));
    if (!called.isEmpty()) {
      taken.addAll(globals);
      taken.addAll(LocalScopes.names(apart.expressions()));
      taken.addAll(Local.namesIn(apart));
    }
    closed.forEach(procedure -> procedures.put(procedure.name(), withOwnNames(procedure)));
    List<ProcedureCall> calls = new ArrayList<>(ProcedureCall.in(apart.commands()));
    procedures.values().forEach(procedure -> calls.addAll(ProcedureCall.in(procedure.body())));
    calls.forEach(call -> CallChecks.ofCounts(call, callee(call)));
    footprints = new Footprints(Map.copyOf(procedures));
    calls.forEach(call -> CallChecks.ofAliasing(call, callee(call), footprints.mentionedBy(call)));
    item = apart;
  }

  private Procedure callee(ProcedureCall call) {
    return requireNonNull(procedures.get(call.name()));
  }

  public Footprints footprints() {
    return footprints;
  }

  /** The item with the procedures that have a contract. Ask once. */
  public Content writtenOut() {
    Content plain = withoutExits(item);
    if (procedures.isEmpty()) {
      return plain;
    }
    procedures.replaceAll(
        (name, procedure) -> procedure.with((Program) withoutExits(procedure.written())));
    Inlining inlining = new Inlining(procedures, taken);
    Map<String, Procedure> contracts = new LinkedHashMap<>();
    procedures.values().stream()
        .filter(Procedure::hasContract)
        .forEach(
            procedure ->
                contracts.put(procedure.name(), procedure.with(inlining.in(procedure.body()))));
    return plain.map(
        program -> program.with(inlining.in(program.body())).withProcedures(contracts));
  }

  private Content withoutExits(Content content) {
    Content flagged =
        content.map(
            program -> {
              Command body = program.body();
              if (!procedures.isEmpty()) {
                body = footprints.sketched(body);
                ForLoops.requireCountersKept(body);
              }
              return program.with(ExitFlags.writtenOut(body, taken));
            });
    return LocalScopes.apart(flagged, Set.of(), taken);
  }

  private static Procedure withLocalsApart(Procedure procedure) {
    Set<String> outside =
        LocalScopes.names(
            Stream.concat(procedure.signature().stream(), procedure.variant().stream()).toList());
    return procedure.with(
        (Program) LocalScopes.apart(procedure.written(), outside, new HashSet<>()));
  }

  private Procedure withOwnNames(Procedure procedure) {
    Set<String> inside = LocalScopes.names(procedure.expressions());
    inside.addAll(procedure.ownNames());
    inside.addAll(taken);
    Map<String, String> others = new HashMap<>();
    for (String name : procedure.ownNames()) {
      if (taken.contains(name)) {
        others.put(name, Names.fresh(name, inside));
        inside.add(others.get(name));
      }
    }
    taken.addAll(inside);
    UnaryOperator<Expr> renaming = expr -> LocalScopes.renamed(expr, others, true);
    Procedure renamed = procedure.rewritten(renaming, renaming);
    return renamed.with(LocalScopes.declaring(renamed.body(), others));
  }
}
