/** How large a network is, found without building its lanes, and whether a solve stores them. */
@Internal
package cartage.engine.size;

import cartage.Internal;
