package cartage.format.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.format.input.InvalidValueException;
import cartage.format.input.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedCellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VALUE  | £1,200.50                 | 1200.5
          VALUE  | −.5                       | -0.5
          VALUE  | 4-6                       | [4, 6]
          VALUE  | (4 5 8)                   | [4, 5, 8]
          VALUE  | (1, 1.0000000000000000000000000000000000001) | [1, 1.0000000000000000000000000000000000001]
          VALUE  | (1, 2, 3; 0.8)            | {"points": [1, 2, 3], "height": 0.8}
          VALUE  | (2, 4, 5; 1, 4, 6)        | {"points": [2, 4, 5], "outer": [1, 4, 6]}
          VALUE  | -                         | null
          VALUE  | unlimited                 | null
          SUPPLY | Unlimited                 | "unlimited"
          FLAG   | Yes                       | true
          FLAG   | no                        | false
          """)
  void aCellBecomesJson(TypedCell.Expected content, String text, String json)
      throws InvalidValueException {
    assertThat(TypedCell.toJson(text, content, Limits.DEFAULTS)).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VALUE | seven              | is not a number
          VALUE | 3,5                | has a decimal comma
          VALUE | (5)                | as accountants write it
          VALUE | (4, 5              | with both brackets
          VALUE | ()                 | has 0 points
          VALUE | (3, 2, 1)          | decrease
          VALUE | (1, 2, 3; 0)       | The height is 0
          VALUE | (1, 4, 6; 2, 4, 5) | outer
          VALUE | 1e999999           | 1e999999
          FLAG  | perhaps            | neither yes nor no
          """)
  void aBadCellSaysWhy(TypedCell.Expected content, String text, String why) {
    assertThatThrownBy(() -> TypedCell.toJson(text, content, Limits.DEFAULTS))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(why);
  }
}
