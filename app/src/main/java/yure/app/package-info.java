/** The {@code yure} command. */
@NullMarked
package yure.app;

import org.jspecify.annotations.NullMarked;
