/** An impact as tables, as a summary and as a report of one page. */
@NullMarked
package yure.formats.write.impact;

import org.jspecify.annotations.NullMarked;
