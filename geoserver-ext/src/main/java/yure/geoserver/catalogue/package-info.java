/** The published layers and their styles. Both hosts are set up from this one catalogue. */
@NullMarked
package yure.geoserver.catalogue;

import org.jspecify.annotations.NullMarked;
