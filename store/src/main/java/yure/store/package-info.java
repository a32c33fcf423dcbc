/** Runs, rasters and vectors in PostGIS. The schema is in {@code yure/migrations}. */
@NullMarked
package yure.store;

import org.jspecify.annotations.NullMarked;
