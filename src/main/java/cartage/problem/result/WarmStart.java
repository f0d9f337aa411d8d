package cartage.problem.result;

/** Where a solve ended, in a form from which the solve of a similar problem can begin. */
@FunctionalInterface
public interface WarmStart {
  WarmStart NONE = () -> new byte[0];

  /** Opaque, and empty if there is nothing to start from. */
  byte[] toBytes();
}
