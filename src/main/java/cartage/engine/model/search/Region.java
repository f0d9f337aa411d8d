package cartage.engine.model.search;

import cartage.engine.network.Flow;
import cartage.engine.network.Network;
import cartage.engine.verify.Witness;
import java.util.List;

/**
 * The plans still in the running: those that minimise some criteria in order.
 *
 * @param network what is still free to choose; its lows can all be met
 * @param fixed the lanes that every such plan fills, which the network has closed
 * @param proof the prices of those criteria
 */
public record Region(Network network, List<Flow> fixed, List<Witness.Link> proof) {
  static Region all(Network network) {
    return new Region(network, List.of(), List.of());
  }
}
