/** Positions, fault planes and distances, on a sphere of radius 6371 km. */
@NullMarked
package yure.kernels.geometry;

import org.jspecify.annotations.NullMarked;
