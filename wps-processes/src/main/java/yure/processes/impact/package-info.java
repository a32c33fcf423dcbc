/** Towns, people, ports and facilities under a map. */
@NullMarked
package yure.processes.impact;

import org.jspecify.annotations.NullMarked;
