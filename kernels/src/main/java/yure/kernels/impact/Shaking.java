package yure.kernels.impact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;

/**
 * A shake map, as far as an impact needs it.
 *
 * @param rasters by their stored names, such as pgv and probability_6lower
 * @param silent the stations that sent nothing where 5 Lower or more is expected
 */
@Internal
public record Shaking(
        MeshBox box, Function<String, MeshRaster> rasters, List<Recorded> stations, List<Recorded> silent) {
    /**
     * A station, with those of its own values that were not left out as faulty.
     *
     * @param reportedClass where only that is known of its intensity
     */
    public record Recorded(
            String name, Position position, Map<Measure, Double> values, Optional<IntensityClass> reportedClass) {
        Optional<AreaImpact.Observed> observed() {
            return reportedClass
                    .map(known -> new AreaImpact.Observed(known, Double.NaN))
                    .or(() -> Optional.ofNullable(values.get(Measure.INTENSITY))
                            .map(intensity -> new AreaImpact.Observed(AreaImpact.classOf(intensity), intensity)));
        }
    }
}
