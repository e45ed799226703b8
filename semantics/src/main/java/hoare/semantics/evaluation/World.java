package hoare.semantics.evaluation;

import hoare.syntax.IntRange;
import hoare.syntax.Program;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What gives a program's expressions their meaning, apart from the state.
 *
 * @param meter told of the work, and asked now and then whether to give it up
 * @param cellsRead told the array's name and the {@linkplain Tables#number number} of each cell
 *     that is read
 */
public record World(
    Program program,
    Optional<IntRange> range,
    Oracle oracle,
    Meter meter,
    BiConsumer<String, BigInteger> cellsRead) {
  public World(Program program, Optional<IntRange> range, Oracle oracle, Meter meter) {
    this(program, range, oracle, meter, (array, index) -> {});
  }

  public World watchingCells(BiConsumer<String, BigInteger> watcher) {
    return new World(program, range, oracle, meter, watcher);
  }
}
