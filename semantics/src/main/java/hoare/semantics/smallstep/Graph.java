package hoare.semantics.smallstep;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.World;
import hoare.semantics.smallstep.SmallStep.Configuration;
import hoare.semantics.smallstep.SmallStep.Transition;
import hoare.semantics.textbook.Shorthand;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Draws a transition system in Graphviz's {@code dot}. */
public final class Graph implements TransitionSystem.Observer {
  /** Beyond this a drawing is of no use. */
  private static final int MAX_NODES = 300;

  private final Shorthand names;
  private final Map<Configuration, Integer> nodes = new LinkedHashMap<>();
  private final Set<String> edges = new LinkedHashSet<>();
  private final Set<Configuration> followed = new HashSet<>();
  private final Set<Configuration> incomplete = new HashSet<>();
  private final Map<Configuration, String> stuck = new HashMap<>();
  private final TransitionSystem system;

  public Graph(World world, Map<String, Value> start, long maxSteps) {
    names = new Shorthand(world.program());
    system = new TransitionSystem(world, start, maxSteps, this);
  }

  public TransitionSystem system() {
    return system;
  }

  private boolean admit(Configuration at) {
    if (nodes.size() < MAX_NODES) {
      nodes.putIfAbsent(at, nodes.size());
    }
    return nodes.containsKey(at);
  }

  @Override
  public void moved(Configuration from, Transition transition) {
    if (admit(from)) {
      followed.add(from);
      if (admit(transition.to())) {
        edges.add(
            "  n%d -> n%d [label=%s];\n"
                .formatted(
                    nodes.get(from), nodes.get(transition.to()), quoted(transition.label())));
      } else {
        incomplete.add(from);
      }
    }
  }

  @Override
  public void stuck(Configuration at, Ending ending) {
    if (admit(at)) {
      followed.add(at);
      stuck.put(at, ending instanceof Ending.Blocked ? "blocked" : "fault");
    }
  }

  /** A final state has a double border, and one whose successors are left out a dashed one. */
  public String dot(String title) {
    StringBuilder dot = new StringBuilder("digraph " + quoted(title) + " {\n  node [shape=box];\n");
    nodes.forEach(
        (at, number) -> {
          String style =
              at.command().isEmpty()
                  ? ", peripheries=2"
                  : stuck.containsKey(at)
                      ? ", color=red"
                      : incomplete.contains(at) || !followed.contains(at) ? ", style=dashed" : "";
          String label = at.written(names) + (stuck.containsKey(at) ? "\n" + stuck.get(at) : "");
          dot.append("  n%d [label=%s%s];\n".formatted(number, quoted(label), style));
        });
    edges.forEach(dot::append);
    StringJoiner legend = new StringJoiner("\n");
    names.meanings().forEach((name, meaning) -> legend.add(name + " = " + meaning));
    return dot
        + (legend.length() == 0 ? "" : "  label=" + quoted(legend.toString()) + ";\n")
        + "}\n";
  }

  private static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
  }
}
