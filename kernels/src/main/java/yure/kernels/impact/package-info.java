/** Who and what was shaken: towns and their people, ports, and facilities. */
@NullMarked
package yure.kernels.impact;

import org.jspecify.annotations.NullMarked;
