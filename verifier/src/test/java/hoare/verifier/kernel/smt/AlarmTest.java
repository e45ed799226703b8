package hoare.verifier.kernel.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.logic.TermFactory;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No small spec is known that fills Z3's memory, so the figure is made up here. */
@Timeout(60)
class AlarmTest {
  private static final long TERABYTE = 1L << 40;

  @Test
  void memoryStopsAQuestionOnlyIfItGrows() throws InterruptedException {
    AtomicLong bytes = new AtomicLong(TERABYTE);
    CountDownLatch looks = new CountDownLatch(3);
    CountDownLatch stopped = new CountDownLatch(1);
    try (Backstop backstop = new Backstop(Duration.ofDays(1), () -> 0)) {
      Alarm alarm =
          new Alarm(
              backstop,
              backstop::hasStruck,
              stopped::countDown,
              () -> {
                looks.countDown();
                return bytes.get();
              });
      looks.await();
      assertThat(stopped.getCount()).isOne();
      bytes.addAndGet(TERABYTE);
      stopped.await();
      assertThatThrownBy(alarm::close).isInstanceOf(TermFactory.TooLarge.class);
    }
  }
}
