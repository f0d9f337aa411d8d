package cartage.ortools.wire;

import cartage.engine.solver.program.ProgramSolver.Ending;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What the child says of a task. Each solution is sent as it is found, so the parent has the best
 * one even if it must kill the child.
 */
public sealed interface Reply {
  void write(DataOutputStream out) throws IOException;

  static Reply read(DataInputStream in) throws IOException {
    int kind = in.readByte();
    return switch (kind) {
      case 'S' -> new BestSoFar(in.readDouble(), Bulk.doubles(in));
      case 'B' -> new Bound(in.readDouble());
      case 'E' -> new Ended(Ending.values()[in.readByte()], in.readDouble());
      case 'M' -> new MemoryFull();
      case 'G' -> new GaveUp(in.readUTF());
      default -> throw new IOException("No reply begins with the byte " + kind);
    };
  }

  /** The best solution so far. */
  record BestSoFar(double cost, double[] values) implements Reply {
    @Override
    public void write(DataOutputStream out) throws IOException {
      out.writeByte('S');
      out.writeDouble(cost);
      Bulk.write(out, values);
    }
  }

  /** No solution costs less. */
  record Bound(double value) implements Reply {
    @Override
    public void write(DataOutputStream out) throws IOException {
      out.writeByte('B');
      out.writeDouble(value);
    }
  }

  /** The task is over, and the child is ready for another. */
  record Ended(Ending ending, double bound) implements Reply {
    public static final Ended INFEASIBLE = new Ended(Ending.INFEASIBLE, Double.POSITIVE_INFINITY);
    public static final Ended WITH_NO_BOUND = new Ended(Ending.STOPPED, Double.NEGATIVE_INFINITY);

    @Override
    public void write(DataOutputStream out) throws IOException {
      out.writeByte('E');
      out.writeByte(ending.ordinal());
      out.writeDouble(bound);
    }
  }

  /** The task needs more memory than it may have. */
  record MemoryFull() implements Reply {
    @Override
    public void write(DataOutputStream out) throws IOException {
      out.writeByte('M');
    }
  }

  /** The solver met something that it cannot get past. */
  record GaveUp(String reason) implements Reply {
    @Override
    public void write(DataOutputStream out) throws IOException {
      out.writeByte('G');
      out.writeUTF(reason);
    }
  }
}
