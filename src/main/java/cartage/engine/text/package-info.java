/** Users' names and lists of them, as messages show them. */
@Internal
package cartage.engine.text;

import cartage.Internal;
