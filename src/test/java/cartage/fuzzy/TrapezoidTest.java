package cartage.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.number.Rational;
import org.junit.jupiter.api.Test;

class TrapezoidTest {
  @Test
  void fewerPointsRepeatToMakeFour() {
    assertThat(Trapezoid.of(4, 6)).isEqualTo(Trapezoid.of(4, 4, 6, 6));
    assertThat(Trapezoid.of(4, 5, 8)).isEqualTo(Trapezoid.of(4, 5, 5, 8));
  }

  @Test
  void decreasingPointsAreRefused() {
    assertThatThrownBy(() -> Trapezoid.of(5, 3, 4)).hasMessageContaining("lowest to highest");
  }

  @Test
  void subtractionAddsTheSpreads() {
    assertThat(Trapezoid.of(1, 6, 7, 12).minus(Trapezoid.of(1, 3, 4, 6)))
        .isEqualTo(Trapezoid.of(-5, 2, 4, 11));
  }

  @Test
  void theProductTakesTheExtremesWhateverTheSigns() {
    assertThat(Trapezoid.of(4, 5, 8, 15).times(Trapezoid.of(-15, 0, 7, 20)))
        .isEqualTo(Trapezoid.of(-225, 0, 56, 300));
    assertThat(Trapezoid.of(1, 2, 4).times(Rational.of(-2))).isEqualTo(Trapezoid.of(-8, -4, -2));
  }
}
