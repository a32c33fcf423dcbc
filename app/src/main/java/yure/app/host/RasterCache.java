package yure.app.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yure.formats.GeoTiff;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.store.Run;
import yure.store.Runs;

/**
 * Runs' rasters as GeoTIFFs for MapServer, made from PostGIS when first drawn. MapServer takes several times as long to
 * draw from the database itself, and a run never changes, so a copy cannot go stale.
 */
final class RasterCache {
    private static final int MOST_FILES = 64;

    private final Runs runs;
    private final Scratch scratch;
    private final Map<String, Slot> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

    /** Stands in before the first run, and for layers that a request does not name. */
    final Path blank;

    RasterCache(Runs runs, Scratch scratch) throws IOException {
        this.runs = runs;
        this.scratch = scratch;
        blank = scratch.write(GeoTiff.write(new MeshRaster(Map.of()), MeshBox.JAPAN, "No run"), ".tif");
    }

    Path file(Run run, String layer) throws IOException {
        Slot slot;
        synchronized (this) {
            slot = leastRecentFirst.computeIfAbsent(run.name() + " " + layer, key -> new Slot());
            if (leastRecentFirst.size() > MOST_FILES) {
                requireNonNull(leastRecentFirst.remove(
                                leastRecentFirst.keySet().iterator().next()))
                        .discard();
            }
        }
        return slot.fill(run, layer);
    }

    /** Those who want the same raster wait for one copy. Others do not wait. */
    private final class Slot {
        private @Nullable Path file;

        synchronized Path fill(Run run, String layer) throws IOException {
            if (file == null || !Files.exists(file)) {
                MeshRaster raster = runs.raster(run, layer, 1, run.box());
                String title = layer + " of " + run.name();
                // A shake map's intensity is awaited. For all the rest, room counts for more.
                file = scratch.write(
                        layer.equals(Measure.INTENSITY.key())
                                ? GeoTiff.writeForDrawing(raster, run.box(), title)
                                : GeoTiff.writeWithOverviews(raster, run.box(), title),
                        ".tif");
            }
            return file;
        }

        synchronized void discard() {
            if (file != null) {
                Scratch.delete(file);
            }
        }
    }
}
