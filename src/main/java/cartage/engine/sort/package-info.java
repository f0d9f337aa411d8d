/** Sorts of positions and keys in linear time. */
@Internal
package cartage.engine.sort;

import cartage.Internal;
