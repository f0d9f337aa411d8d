/** Throwaway work after a start, so that the first real jobs meet compiled code. */
@Internal
package cartage.worker.warmup;

import cartage.Internal;
