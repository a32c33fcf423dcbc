/** The GeoTools processes. Each is declared once; WPS, the command line and the manual all read that declaration. */
@NullMarked
package yure.processes;

import org.jspecify.annotations.NullMarked;
