/** The census, municipal boundaries, ports and the users' facilities. */
@NullMarked
package yure.formats.read.impact;

import org.jspecify.annotations.NullMarked;
