/** What GeoServer loads through GeoTools' service files: the raster format, and the function that picks a run. */
@NullMarked
package yure.geoserver.plugin;

import org.jspecify.annotations.NullMarked;
