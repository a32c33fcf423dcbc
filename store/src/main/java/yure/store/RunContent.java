package yure.store;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import yure.kernels.mesh.MeshRaster;

/**
 * A run's outputs, kept so that they can be served and exported.
 *
 * @param files makes the outputs other than rasters, by file name, once the run's name is known
 */
public record RunContent(String inputDigest, List<Raster> rasters, Function<String, Map<String, byte[]>> files) {

    /**
     * One raster of a run.
     *
     * @param description in ASCII, for its GeoTIFF
     */
    public record Raster(String layer, String description, MeshRaster values) {}
}
