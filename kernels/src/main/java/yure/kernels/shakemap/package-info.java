/** Shake maps by kriging. Start reading at {@link yure.kernels.shakemap.ShakeMapper}. */
@NullMarked
package yure.kernels.shakemap;

import org.jspecify.annotations.NullMarked;
