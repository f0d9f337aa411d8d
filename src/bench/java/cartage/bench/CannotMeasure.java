package cartage.bench;

/** Why a suite has no figures to give. The message says what to do about it. */
public final class CannotMeasure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotMeasure(String message) {
    super(message);
  }
}
