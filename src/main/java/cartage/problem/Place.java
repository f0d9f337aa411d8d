package cartage.problem;

/** A source or a destination, with its position among its kind, from 0. */
public record Place(int index, String name) {
  @Override
  public String toString() {
    return name;
  }
}
