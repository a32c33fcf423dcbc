/** Points, lines and polygons with their attributes, from GeoJSON, TopoJSON and shapefiles. */
@NullMarked
package yure.formats.read.vector;

import org.jspecify.annotations.NullMarked;
