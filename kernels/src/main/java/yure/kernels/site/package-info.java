/** How the top 30 m of ground amplify shaking. */
@NullMarked
package yure.kernels.site;

import org.jspecify.annotations.NullMarked;
