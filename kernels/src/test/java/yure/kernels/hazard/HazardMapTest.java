package yure.kernels.hazard;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static yure.kernels.hazard.Models.SITE;
import static yure.kernels.hazard.Models.known;
import static yure.kernels.hazard.Models.mixed;
import static yure.kernels.hazard.Models.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import yure.kernels.Progress;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.source.Period;

class HazardMapTest {
    @Test
    void everyMapAgreesWithTheSiteCalculation() {
        MeshBox box = MeshBox.covering(139.8, 35.8, 140.3, 36.2);
        Random random = new Random(6);
        MeshRaster.Builder cells = new MeshRaster.Builder();
        for (int i = 0; i < 60; i++) {
            cells.put(
                    random.nextInt(box.west(), box.east()),
                    random.nextInt(box.south(), box.north()),
                    random.nextInt(130, 780));
        }
        HazardModel model = mixed();
        List<MapQuantity> quantities = Stream.concat(
                        MapQuantity.standard().stream(), MapQuantity.custom(10, 0.02).stream())
                .toList();
        HazardMap map = HazardMap.compute(model, 2020, box, cells.build(), quantities, Progress.NONE);
        Set<Float> groups = new HashSet<>();
        map.avs30Mps().forEachCell((column, row, avs30) -> {
            HazardSite site = new HazardSite("", new MeshCell(column, row).centre(), pow(400 / avs30, 0.852));
            Map<Double, SiteHazard> byYears = new HashMap<>();
            for (MapQuantity quantity : quantities) {
                SiteHazard hazard = byYears.computeIfAbsent(
                        quantity.years(), years -> new SiteHazard(model, new Period(2020, years), site));
                double mapped = map.maps().get(quantity).get(column, row);
                if (quantity instanceof MapQuantity.Shaking wanted) {
                    HazardSite.Shaking shaking =
                            hazard.shakingAt(wanted.probability()).orElseThrow();
                    assertThat(mapped)
                            .as(quantity.key())
                            .isCloseTo(
                                    wanted.measure() == Measure.PGV ? shaking.surfacePgvCmps() : shaking.intensity(),
                                    withinPercentage(1));
                } else if (quantity instanceof MapQuantity.Probability wanted) {
                    double expected = hazard.highestClasses()
                            .get((int) (2 * wanted.intensity()) - 8)
                            .orMore();
                    assertThat(mapped).as(quantity.key()).isCloseTo(expected, within(0.02 * expected + 1e-6));
                } else {
                    SiteHazard.Share largest = hazard.contributions(
                                    hazard.shakingAt(0.06).orElseThrow())
                            .get(0);
                    assertThat(largest.contribution() < 0.52
                                    || mapped == largest.source().group().code())
                            .isTrue();
                    groups.add((float) mapped);
                }
            }
        });
        assertThat(groups).contains(1f, 6f);
    }

    @Test
    void aMapIsBlankWhereTheCurveFallsShortAndCanBeCancelled() {
        MeshCell cell = MeshCell.containing(SITE.position());
        MeshRaster.Builder cells = new MeshRaster.Builder();
        cells.put(cell.column(), cell.row(), 400);
        MeshRaster ground = cells.build();
        List<MapQuantity> standard = MapQuantity.standard();
        HazardMap map =
                HazardMap.compute(model(known("F", 0.05)), 2020, MeshBox.JAPAN, ground, standard, Progress.NONE);
        assertThat(map.maps().get(standard.get(0)).get(cell.column(), cell.row()))
                .as("3 %")
                .isFinite();
        assertThat(map.maps().get(standard.get(1)).get(cell.column(), cell.row()))
                .as("6 %")
                .isNaN();
        assertThatThrownBy(() -> HazardMap.compute(
                        model(known("F", 0.05)), 2020, MeshBox.JAPAN, ground, standard, (task, fraction) -> {
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);
    }
}
