/** Places as points in space, and points in the order of a k-d tree. */
@Internal
package cartage.engine.spatial;

import cartage.Internal;
