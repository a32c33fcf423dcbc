package yure.processes.hazard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.HazardSummaries;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.hazard.HazardMap;
import yure.kernels.hazard.MapQuantity;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.source.Period;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Lane;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.processes.site.GroundInputs;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.HazardMapWriter;
import yure.store.RunContent;

/** {@code hazard:HazardMap}: probabilistic hazard on the 250 m mesh. */
@Internal
public final class HazardMapProcess implements Calculation {
    private static final Input BBOX = GroundInputs.bbox("all Japan.");
    private static final Input YEARS = Input.literal(
            "years", "With this or probability, the custom maps are made too, for this period. Default: 30.");
    private static final Input PROBABILITY = Input.literal(
            "probability",
            "The probability of the custom intensity and PGV maps, as a fraction. Default: the equivalent of 10 % in 50 years.");

    private static final String AMPLIFICATION = "Amplification of PGV from engineering bedrock (400 m/s)";
    private static final String AVS30 = "AVS30, in m/s";

    private static final Declaration DECLARATION = new Declaration(
            "HazardMap",
            "hazard-map",
            "確率論的地震動予測地図 / Hazard map",
            "Maps the intensity and PGV at given probabilities, the probabilities of given intensities, and the source group that contributes most.",
            Stream.of(
                            List.of(BBOX, GroundInputs.AVS30, YEARS, PROBABILITY),
                            HazardInputs.DECLARED,
                            List.of(Results.STORE))
                    .flatMap(List::stream)
                    .toList(),
            outputs());

    private static List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(
                List.of(Output.file(Results.SUMMARY, "Warnings, each map's range, inputs and settings.")));
        MapQuantity.standard()
                .forEach(quantity ->
                        outputs.add(Output.raster(quantity.key(), HazardSummaries.meaning(quantity) + ".")));
        MapQuantity.custom(30, 0.06)
                .forEach(quantity ->
                        outputs.add(Output.raster(quantity.key(), "The same for the given years and probability.")));
        outputs.addAll(List.of(
                Output.raster("amplification", AMPLIFICATION + "."), Output.raster("avs30", AVS30 + "."), Results.RUN));
        return outputs;
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Lane lane(Inputs inputs) {
        return Lane.LONG;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        Optional<Database> target = Results.target(inputs, host);
        MeshBox box = GroundInputs.box(inputs, BBOX, () -> MeshBox.JAPAN);
        HazardInputs hazard = HazardInputs.read(inputs, host, progress).requirePgv();
        List<MapQuantity> quantities = new ArrayList<>(MapQuantity.standard());
        if (inputs.text(YEARS).isPresent() || inputs.text(PROBABILITY).isPresent()) {
            Period period = hazard.period(inputs);
            quantities.addAll(
                    MapQuantity.custom(period.years(), HazardInputs.probability(inputs, PROBABILITY, period)));
        }
        MeshRaster avs30Mps = GroundInputs.avs30(inputs, host, box, progress.part(0, 0.05));
        double mappedAt = target.isPresent() ? 0.65 : 1;
        HazardMap map = HazardMap.compute(
                hazard.model(), hazard.basis().fromYear(), box, avs30Mps, quantities, progress.part(0.05, mappedAt));
        boolean withheld = GroundInputs.withholds(inputs, host);
        Results results = new Results(
                inputs.notes(blanks(map)),
                notes -> List.of(Document.lazy(Results.SUMMARY, () -> HazardSummaries.map(map, hazard.basis(), notes))),
                rasters(map).stream()
                        .filter(raster -> !(withheld && DataSets.RAW_GROUND.contains(raster.layer())))
                        .toList(),
                box);
        return results.outputs(target.map(database -> HazardMapWriter.store(
                database, map, results.content(inputs.digest(host)), progress.part(mappedAt, 1))));
    }

    private static List<String> blanks(HazardMap map) {
        long cells = map.avs30Mps().statistics().getCount();
        Map<String, Long> blank = new LinkedHashMap<>();
        map.maps()
                .forEach((quantity, values) ->
                        blank.put(quantity.key(), cells - values.statistics().getCount()));
        blank.values().removeIf(count -> count == 0);
        return blank.isEmpty()
                ? List.of()
                : List.of("Up to "
                        + Collections.max(blank.values())
                        + " cells are left blank, as their curves never reach the probability and are not extrapolated, in: "
                        + Names.some(List.copyOf(blank.keySet())) + ".");
    }

    private static List<RunContent.Raster> rasters(HazardMap map) {
        String basis = " from " + Math.round(Math.floor(map.fromYear()))
                + (map.sources().starter() ? "; starter model" : "");
        List<RunContent.Raster> rasters = new ArrayList<>();
        map.maps()
                .forEach((quantity, values) -> rasters.add(
                        new RunContent.Raster(quantity.key(), HazardSummaries.meaning(quantity) + basis, values)));
        rasters.add(new RunContent.Raster("amplification", AMPLIFICATION, map.amplification()));
        rasters.add(new RunContent.Raster("avs30", AVS30, map.avs30Mps()));
        return rasters;
    }
}
