/** Probabilistic seismic hazard. Start reading at {@link yure.kernels.hazard.HazardEngine}. */
@NullMarked
package yure.kernels.hazard;

import org.jspecify.annotations.NullMarked;
