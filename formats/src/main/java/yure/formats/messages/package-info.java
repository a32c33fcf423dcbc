/** The catalogue of messages, which gives Yure's English text a code and puts it into Japanese. */
@Internal
@NullMarked
package yure.formats.messages;

import org.jspecify.annotations.NullMarked;
import yure.kernels.Internal;
