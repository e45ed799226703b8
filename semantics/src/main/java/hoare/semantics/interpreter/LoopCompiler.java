package hoare.semantics.interpreter;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.lang.invoke.MethodHandles;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Compiles a loop over {@link Words} to JVM code, with its variables in locals. */
final class LoopCompiler implements Flow<Label, Label> {
  /** The JVM leaves a very long method uncompiled. */
  private static final int MAX_NODES = 400;

  private static final int WORDS = 1;
  private static final int BUDGET = 2;
  private static final int STEPS = 4;

  /** Those of the commands that it compiles. It leaves a loop with any other to the interpreter. */
  private static final Set<ProofRule> PLAIN =
      EnumSet.of(
          ProofRule.SKIP,
          ProofRule.ASSIGNMENT,
          ProofRule.SEQUENCE,
          ProofRule.IF,
          ProofRule.WHILE,
          ProofRule.UNTIL,
          ProofRule.CONSEQUENCE);

  private final MethodVisitor code;
  private final long most;
  private final Map<String, Integer> locals = new LinkedHashMap<>();
  private final Label exit = new Label();

  private LoopCompiler(MethodVisitor code, long most) {
    this.code = code;
    this.most = most;
  }

  static Optional<HotLoop.Turns> compile(
      Command.While loop, Slots slots, int stepsSlot, long most) {
    List<Command> commands = Trees.commands(loop);
    List<Expr> terms = Program.of(loop).terms();
    if (commands.size() + Trees.expressions(terms).size() > MAX_NODES
        || !commands.stream().allMatch(command -> PLAIN.contains(command.rule()))
        || !terms.stream().allMatch(term -> Words.suffice(term, most))) {
      return Optional.empty();
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        "hoare/semantics/interpreter/Compiled",
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(HotLoop.Turns.class)});
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    new LoopCompiler(writer.visitMethod(Opcodes.ACC_PUBLIC, "make", "([JJ)V", null, null), most)
        .turns(loop, slots, stepsSlot);
    try {
      Class<?> made =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return Optional.of((HotLoop.Turns) made.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException defect) {
      throw new IllegalStateException(defect);
    }
  }

  private void turns(Command.While loop, Slots slots, int stepsSlot) {
    for (Expr.Variable variable : Trees.variables(Bare.of(loop))) {
      locals.put(variable.name(), STEPS + 2 + 2 * locals.size());
      cell(slots.slotOf(variable.name()));
      code.visitInsn(Opcodes.LALOAD);
      code.visitVarInsn(Opcodes.LSTORE, local(variable));
    }
    code.visitInsn(Opcodes.LCONST_0);
    code.visitVarInsn(Opcodes.LSTORE, STEPS);
    Label head = new Label();
    code.visitLabel(head);
    Trees.assigned(loop).forEach(variable -> save(local(variable), slots.slotOf(variable.name())));
    save(STEPS, stepsSlot);
    turn(loop, head, exit);
    code.visitLabel(exit);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private int local(Expr variable) {
    return requireNonNull(locals.get(((Expr.Variable) variable).name()));
  }

  private void cell(int slot) {
    code.visitVarInsn(Opcodes.ALOAD, WORDS);
    code.visitLdcInsn(slot);
  }

  private void save(int local, int slot) {
    cell(slot);
    code.visitVarInsn(Opcodes.LLOAD, local);
    code.visitInsn(Opcodes.LASTORE);
  }

  private void countStep() {
    code.visitVarInsn(Opcodes.LLOAD, STEPS);
    code.visitInsn(Opcodes.LCONST_1);
    code.visitInsn(Opcodes.LADD);
    code.visitVarInsn(Opcodes.LSTORE, STEPS);
  }

  private void turn(Command.Loop loop, Label head, Label end) {
    loop.beforeTest().ifPresent(this::command);
    unless(loop.guard().orElseThrow(), end);
    command(loop.body());
    code.visitVarInsn(Opcodes.LLOAD, STEPS);
    code.visitVarInsn(Opcodes.LLOAD, BUDGET);
    code.visitInsn(Opcodes.LCMP);
    code.visitJumpInsn(Opcodes.IFGT, exit);
    code.visitJumpInsn(Opcodes.GOTO, head);
  }

  private void unless(Expr condition, Label target) {
    countStep();
    term(condition);
    code.visitInsn(Opcodes.L2I);
    code.visitJumpInsn(Opcodes.IFEQ, target);
  }

  /** Each case is given the label of the command's end. */
  private void command(Command command) {
    code.visitLabel(command.flow(this, new Label()));
  }

  @Override
  public Label basic(Command.Basic command, Label end) {
    if (command instanceof Command.Assign assign) {
      countStep();
      assign.values().forEach(this::term);
      for (int i = assign.targets().size() - 1; i >= 0; i--) {
        code.visitVarInsn(Opcodes.LSTORE, local(assign.targets().get(i)));
      }
    }
    return end;
  }

  @Override
  public Label row(List<Command> parts, Label end) {
    parts.forEach(this::command);
    return end;
  }

  @Override
  public Label fork(Command conditional, List<Branch> branches, Label end) {
    Label other = new Label();
    unless(conditional.terms().get(0), other);
    command(branches.get(0).body());
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(other);
    command(branches.get(1).body());
    return end;
  }

  @Override
  public Label loop(Command.Loop loop, Label end) {
    Label head = new Label();
    code.visitLabel(head);
    turn(loop, head, end);
    return end;
  }

  private void term(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      apply.operands().forEach(this::term);
      operator(apply.operator());
    } else if (expr instanceof Expr.Variable) {
      code.visitVarInsn(Opcodes.LLOAD, local(expr));
    } else {
      code.visitLdcInsn(Words.constant(expr));
      return;
    }
    if (expr.sort() == Sort.NUMBER) {
      code.visitLdcInsn(most);
      call(HotLoop.class, "checked");
    }
  }

  private void operator(Operator operator) {
    switch (operator) {
      case NEGATE -> code.visitInsn(Opcodes.LNEG);
      case ADD -> code.visitInsn(Opcodes.LADD);
      case SUBTRACT -> code.visitInsn(Opcodes.LSUB);
      case AND -> code.visitInsn(Opcodes.LAND);
      case OR -> code.visitInsn(Opcodes.LOR);
      case MULTIPLY, DIVIDE, MOD -> call(Words.class, operator.name().toLowerCase(Locale.ROOT));
      case MIN, MAX -> call(Math.class, operator.symbol());
      case ABS ->
          code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "abs", "(J)J", false);
      case EQUAL, IFF, UNEQUAL -> call(Words.class, "equal");
      case LESS, AT_LEAST -> call(Words.class, "less");
      case GREATER, AT_MOST, IMPLIES -> call(Words.class, "greater");
      case NOT -> {}
      default -> throw new IllegalArgumentException(operator + " has no code");
    }
    if (EnumSet.of(
            Operator.NOT, Operator.UNEQUAL, Operator.AT_LEAST, Operator.AT_MOST, Operator.IMPLIES)
        .contains(operator)) {
      code.visitInsn(Opcodes.LCONST_1);
      code.visitInsn(Opcodes.LXOR);
    }
  }

  private void call(Class<?> owner, String binary) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), binary, "(JJ)J", false);
  }
}
