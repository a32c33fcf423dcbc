/** Measures of shaking, earthquakes, and the equations that predict one from the other. */
@NullMarked
package yure.kernels.groundmotion;

import org.jspecify.annotations.NullMarked;
