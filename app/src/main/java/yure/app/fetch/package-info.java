/** Downloads from the publishers of Japan's data, or from a mirror of them. */
@NullMarked
package yure.app.fetch;

import org.jspecify.annotations.NullMarked;
