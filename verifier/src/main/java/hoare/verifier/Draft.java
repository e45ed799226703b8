package hoare.verifier;

import static java.util.Objects.requireNonNull;

import hoare.parser.Parser;
import hoare.parser.text.Limits;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.print.ExprPrinter;
import hoare.verifier.inference.AdjacentInvariants;
import hoare.verifier.inference.Inference;
import hoare.verifier.kernel.proving.ProofAttempt;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One version of a text in an editor, and what an editor asks about it. Any thread may ask. To stop
 * the work, interrupt that thread, and discard the answer.
 */
public final class Draft {
  private final Options options;
  private final Source source;
  private final Reporter findings;
  private final EditorPositions positions;
  private final List<Item> items;
  private final QuickEdits fixes;

  /** The entries that were found verified, by index, with the invariants of their proofs. */
  private final Map<Integer, Program> verified = new ConcurrentHashMap<>();

  public Draft(String text, Options options) {
    this.options = options;
    source = new Source(text);
    findings = new Reporter(source);
    positions = new EditorPositions(text, source);
    items = text.isBlank() ? List.of() : read(source);
    fixes = new QuickEdits(source, positions, items);
  }

  /**
   * No command says whether a {@code ~} is meant as an equivalence, so the reading that finds more
   * of them wins.
   */
  static List<Item> read(Source source) {
    List<Item> plain = Parser.parse(source);
    if (plain.stream()
        .allMatch(item -> item.program().flatMap(Program::postcondition).isPresent())) {
      return plain;
    }
    List<Item> other = Parser.parseEquivalences(source);
    return equivalences(other) > equivalences(plain) ? other : plain;
  }

  private static long equivalences(List<Item> items) {
    return items.stream().filter(item -> item.equivalence().isPresent()).count();
  }

  public List<Entry> entries() {
    return Limits.onDeepStack(
        () ->
            IntStream.range(0, items.size())
                .mapToObj(
                    i ->
                        new Entry(
                            i,
                            items.get(i).name(),
                            kind(items.get(i)),
                            positions.range(items.get(i).span())))
                .toList());
  }

  private static Entry.Kind kind(Item item) {
    if (item.program().isEmpty()) {
      return Entry.Kind.UNREADABLE;
    }
    if (item.equivalence().isPresent()) {
      return Entry.Kind.EQUIVALENCE;
    }
    if (!item.lines().isEmpty()) {
      return Entry.Kind.NUMBERED_PROOF;
    }
    Program program = item.program().get();
    return program.precondition().isEmpty() && !Admission.claimsSomething(program)
        ? Entry.Kind.PROGRAM
        : Entry.Kind.TRIPLE;
  }

  public Range range(Place place) {
    int start = source.lineSpan(place.line()).start() + place.column() - 1;
    return positions.range(new Span(start, start + place.length()));
  }

  /** Where the line of this position ends. */
  public Position endOfLine(Position position) {
    return line(source.line(positions.offset(position))).end();
  }

  /** The line that a step names, counted from 1, without its indentation. */
  public Range line(int line) {
    Span span = source.lineSpan(line);
    return positions.range(new Span(span.start() + source.indentation(line).length(), span.end()));
  }

  /**
   * As {@link Hoare#verify}, {@link Hoare#check} or {@link Hoare#equiv} would, whichever fits the
   * entry.
   */
  public Assessment assess(Entry entry) {
    return assess(entry, early -> {});
  }

  /**
   * If an annotation fails, {@code meanwhile} is told so at once, on another thread. The search for
   * the reason may yet refute the triple.
   */
  public Assessment assess(Entry entry, Consumer<Result> meanwhile) {
    Item item = items.get(entry.index());
    return Limits.onDeepStack(
        () ->
            switch (entry.kind()) {
              case PROGRAM -> new Assessment(Optional.empty(), List.of());
              case EQUIVALENCE ->
                  assessment(item, Comparison.of(item, findings, options), List.of());
              case NUMBERED_PROOF ->
                  assessment(item, Checking.withTruth(triple(entry), findings, options), List.of());
              case TRIPLE, UNREADABLE -> verify(entry.index(), triple(entry), meanwhile);
            });
  }

  private Item triple(Entry entry) {
    return Admission.admitted(items.get(entry.index()));
  }

  private Assessment assessment(Item item, Outcome outcome, List<Fix> offered) {
    return new Assessment(
        Optional.of(
            findings.result(
                item.equivalence().isPresent() ? item : Admission.admitted(item), outcome)),
        offered);
  }

  private Assessment verify(int index, Item item, Consumer<Result> meanwhile) {
    AtomicReference<List<Inference.Addition>> proposed = new AtomicReference<>(List.of());
    Outcome outcome =
        ItemSession.ofTriple(
            item,
            findings,
            options,
            inquiry -> {
              Verification verification =
                  new Verification(
                      inquiry, early -> meanwhile.accept(findings.result(item, early)));
              Outcome reached = verification.outcome();
              proposed.set(verification.proposed());
              if (reached.verdict() == Verdict.VERIFIED) {
                verified.put(index, verification.annotated());
              }
              return reached;
            });
    return assessment(
        item, outcome, fixes.clauses(index, requireNonNull(proposed.get())).stream().toList());
  }

  /**
   * The conditions on which the verdict of a triple rests. Once it is {@link #assess assessed},
   * they use the inferred invariants.
   */
  public List<Obligation> conditions(Entry entry) {
    return Limits.onDeepStack(
        () ->
            ItemSession.ask(
                    triple(entry),
                    findings,
                    options,
                    inquiry ->
                        Listings.decided(
                            inquiry,
                            Optional.ofNullable(verified.get(entry.index()))
                                .map(program -> new ProofAttempt(program, inquiry.prover()))
                                .orElseGet(inquiry::obligations),
                            positions))
                .orElse(List.of()));
  }

  /**
   * The written proof as {@link Hoare#check} marks it, or else the one that {@link Hoare#prove}
   * writes.
   */
  public Proof proof(Entry entry) {
    return Limits.onDeepStack(
        () -> new ProofDisplay(items, triple(entry), findings, options).shown(positions));
  }

  /** Writes a verified triple out as its full outline. */
  public Optional<Fix> outline(Entry entry) {
    return entry.kind() != Entry.Kind.TRIPLE
        ? Optional.empty()
        : Limits.onDeepStack(
            () ->
                new ProofDisplay(items, triple(entry), findings, options)
                    .outline()
                    .flatMap(text -> fixes.outline(entry.index(), text)));
  }

  /**
   * What must hold before the command at this position, for the next assertion or invariant to
   * hold. It asks no solver, and knows the inferred invariants once the entry is {@link #assess
   * assessed}.
   */
  public Optional<String> requiredBefore(Position position) {
    int offset = positions.offset(position);
    return Limits.onDeepStack(
        () ->
            IntStream.range(0, items.size())
                .filter(
                    i ->
                        kind(items.get(i)) == Entry.Kind.TRIPLE
                            && items.get(i).span().contains(offset))
                .boxed()
                .findFirst()
                .flatMap(
                    i ->
                        Admission.admitted(items.get(i))
                            .program()
                            .flatMap(
                                written -> {
                                  Program proved = verified.get(i);
                                  return new Requirement(
                                          proved == null
                                              ? AdjacentInvariants.literally(written)
                                              : proved,
                                          proved != null,
                                          options)
                                      .before(offset);
                                }))
                .map(ExprPrinter::print));
  }

  /**
   * The run of a result or a finding of this entry: its start, and then each step. Of a long run,
   * only the two ends.
   */
  public List<Frame> frames(Entry entry, Execution run) {
    return Limits.onDeepStack(
        () -> Runner.frames(items.get(entry.index()), findings, run, options));
  }

  /** As {@link Hoare#run} would. */
  public Result run(Entry entry, Start start) {
    return Limits.onDeepStack(() -> Runner.one(items.get(entry.index()), findings, start, options));
  }
}
