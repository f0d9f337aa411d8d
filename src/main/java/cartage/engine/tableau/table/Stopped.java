package cartage.engine.tableau.table;

/** Unwinds a method whose time is up or whose solve is cancelled. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped() {
    super("The solve must stop.", null, false, false);
  }
}
