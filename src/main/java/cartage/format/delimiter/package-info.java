/** What parts the cells of a text file, as judged by the cells that each choice would give. */
@Internal
package cartage.format.delimiter;

import cartage.Internal;
