package cartage.engine.network;

/** Unwinds a solve whose time is up or that is cancelled. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Stopped() {
    super("The solve must stop.", null, false, false);
  }
}
