package cartage.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
  private final Lanes sparse =
      Lanes.sparse(3, new int[] {0, 0, 2, 2, 2, 3, 3}, new int[] {0, 2, 1});

  @Test
  void aLaneKnowsItsSourceWhenOthersHaveNoLanes() {
    assertThat(IntStream.range(0, sparse.size()).map(sparse::source)).containsExactly(1, 1, 4);
  }

  @Test
  void anUnlistedPairIsClosed() {
    assertThat(sparse.find(1, 2)).isEqualTo(1);
    assertThat(sparse.find(4, 2)).isEqualTo(Lanes.NONE);
    assertThat(sparse.isOpen(sparse.find(1, 1))).isFalse();
  }
}
