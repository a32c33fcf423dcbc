/** Reads and writes users' files. Every reader refuses bad input with the file, the line and the cause. */
@NullMarked
package yure.formats;

import org.jspecify.annotations.NullMarked;
