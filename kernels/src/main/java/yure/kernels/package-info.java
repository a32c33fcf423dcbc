/** What every kernel shares: refusing input, reporting progress and using all cores. */
@NullMarked
package yure.kernels;

import org.jspecify.annotations.NullMarked;
