/** Registers the catalogue with a GeoServer over REST, and checks the result. */
@NullMarked
package yure.geoserver.publish;

import org.jspecify.annotations.NullMarked;
