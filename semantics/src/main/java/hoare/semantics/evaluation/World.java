package hoare.semantics.evaluation;

import hoare.syntax.IntRange;
import hoare.syntax.Program;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * What gives a program's expressions their meaning, apart from the state.
 *
 * @param outOfTime asked now and then; when it answers true, the work is given up
 * @param cellsRead told the array's name and the index whenever a cell is read
 */
public record World(
    Program program,
    Optional<IntRange> range,
    Oracle oracle,
    BooleanSupplier outOfTime,
    BiConsumer<String, BigInteger> cellsRead) {
  public World(
      Program program, Optional<IntRange> range, Oracle oracle, BooleanSupplier outOfTime) {
    this(program, range, oracle, outOfTime, (array, index) -> {});
  }

  public World watchingCells(BiConsumer<String, BigInteger> watcher) {
    return new World(program, range, oracle, outOfTime, watcher);
  }
}
