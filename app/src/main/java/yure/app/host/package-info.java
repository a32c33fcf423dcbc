/** The local host: MapServer for WMS, WFS and WCS, and a thin WPS 1.0.0 front, at GeoServer's addresses. */
@NullMarked
package yure.app.host;

import org.jspecify.annotations.NullMarked;
