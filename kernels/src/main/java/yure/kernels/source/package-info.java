/** Source models: where earthquakes can occur, how large they are, and how often. */
@NullMarked
package yure.kernels.source;

import org.jspecify.annotations.NullMarked;
