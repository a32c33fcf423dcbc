/** The JIS X 0410 quarter mesh (250 m) and rasters that lie on it. */
@NullMarked
package yure.kernels.mesh;

import org.jspecify.annotations.NullMarked;
