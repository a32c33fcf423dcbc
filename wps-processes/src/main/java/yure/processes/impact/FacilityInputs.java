package yure.processes.impact;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yure.formats.read.impact.FacilityFiles;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Facility;
import yure.kernels.impact.FacilityHazard;
import yure.kernels.impact.FacilityShaking;
import yure.kernels.impact.Shaking;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Ground;
import yure.processes.Host;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.Facilities;
import yure.store.Impacts;
import yure.store.Reprojection;
import yure.store.Run;

/** The facilities that a caller gives, or else the imported ones if the caller may see them, and what a map says of them. */
final class FacilityInputs {
    static final Input FILES = Input.file(
                    "facilities",
                    "Facilities for this request alone: a table of name,lon,lat or name,wkt, GeoJSON, or a zipped shapefile, perhaps with avs30, station and "
                            + "threshold_intensity, _pga, _pgv or _si. Default: the imported ones, for a login with the role "
                            + Host.FACILITIES_ROLE + " or " + Host.WRITER_ROLE + ".",
                    "text/csv",
                    "application/json",
                    "application/zip")
            .repeatable();

    private static volatile Map.@Nullable Entry<DataSets.State, List<Facility>> lastRead;

    private final Inputs inputs;
    private final Database database;
    private final List<Facility> facilities;

    FacilityInputs(Inputs inputs, Host host, Database database) {
        this.inputs = inputs;
        this.database = database;
        if (!inputs.files(FILES).isEmpty()) {
            facilities = FacilityFiles.read(
                    inputs.files(FILES), shapes -> Reprojection.inDegrees(database, shapes), inputs::warn);
        } else if (host.maySeeFacilities()) {
            facilities = imported(database);
            inputs.noteDefault(FILES, facilities.isEmpty() ? "none is imported" : "the imported ones");
        } else {
            // The same is said whether there are any or not.
            facilities = List.of();
            inputs.noteDefault(FILES, "none; the imported ones need a login with the role " + Host.FACILITIES_ROLE);
        }
    }

    /** Reading 100,000 takes as long as all the rest, so a server keeps those of the last import. */
    private static List<Facility> imported(Database database) {
        DataSets.State state = new DataSets(database).of(DataSet.FACILITIES);
        Map.Entry<DataSets.State, List<Facility>> known = lastRead;
        if (known == null || !known.getKey().equals(state)) {
            known = Map.entry(state, new Facilities(database).list());
            lastRead = known;
        }
        return known.getValue();
    }

    /** The parts of a map that they can need: their own cells, or the land nearby if a raster has no value in those. */
    private List<MeshBox> reach(Run run, String layer) {
        List<MeshBox> own = facilities.stream().map(one -> one.cells().box()).toList();
        MeshRaster values =
                new Exposures(database).rasters(run, List.of(layer), own).apply(layer);
        return Stream.concat(
                        own.stream(),
                        facilities.stream()
                                .filter(one ->
                                        FacilityShaking.ownCells(one, values).isEmpty())
                                .map(one -> Ground.around(one.position())))
                .toList();
    }

    List<FacilityShaking> shaken(Run run) {
        if (facilities.isEmpty()) {
            return List.of();
        }
        Shaking map = new Exposures(database)
                .shaking(run, FacilityShaking.rasters(facilities), reach(run, Measure.INTENSITY.key()));
        MeshRaster intensity = map.rasters().apply(Measure.INTENSITY.key());
        Set<MeshCell> onOwnGround = facilities.stream()
                .filter(one -> one.avs30Mps().isPresent())
                .flatMap(one -> FacilityShaking.mappedCells(one, intensity, run.box()).stream())
                .collect(Collectors.toSet());
        List<FacilityShaking> ranked =
                FacilityShaking.ranked(facilities, map, new Impacts(database).avs30(run, onOwnGround));
        warnOfCommonDoubts(
                run, ranked.stream().filter(one -> one.values().isEmpty()).map(FacilityShaking::facility));
        warnOf(
                ranked.stream()
                        .filter(one -> !one.facility().station().isEmpty()
                                && !one.values().isEmpty()
                                && one.basis() != FacilityShaking.Basis.STATION)
                        .map(FacilityShaking::facility),
                names -> "The map has no record of these facilities' own stations, so they take its estimate: " + names
                        + ".");
        return ranked;
    }

    List<FacilityHazard> threatened(Run run) {
        if (facilities.isEmpty()) {
            throw new BadInputException(
                    "a hazard map tells only of facilities. Give facilities, or import them and log in with the role "
                            + Host.FACILITIES_ROLE);
        }
        List<FacilityHazard> ranked = FacilityHazard.ranked(
                facilities,
                new Exposures(database).rasters(run, FacilityHazard.rasters(), reach(run, "avs30")),
                run.box());
        warnOfCommonDoubts(
                run,
                ranked.stream().filter(one -> one.probabilities().isEmpty()).map(FacilityHazard::facility));
        warnOf(
                ranked.stream()
                        .filter(one -> !one.probabilities().isEmpty() && Double.isNaN(one.chance()))
                        .map(FacilityHazard::facility),
                names ->
                        "A hazard map gives a chance only for a threshold of intensity near its classes, so these have none: "
                                + names + ". `yure hazard-curve` gives a site's whole curve.");
        return ranked;
    }

    private void warnOfCommonDoubts(Run run, Stream<Facility> unmapped) {
        warnOf(
                unmapped,
                names -> "The map does not reach these facilities, which is not to say that they are safe: " + names
                        + ".");
        warnOf(
                facilities.stream()
                        .filter(one -> one.cells().size() > 1
                                && !run.box().union(one.cells().box()).equals(run.box())
                                && run.box().intersection(one.cells().box()).isPresent()),
                names -> "The map covers only a part of these facilities: " + names + ".");
        long usual =
                facilities.stream().filter(one -> one.thresholds().isEmpty()).count();
        if (usual > 0) {
            inputs.warn(usual + " facilities have no threshold, and take intensity 5 Lower.");
        }
    }

    private void warnOf(Stream<Facility> those, UnaryOperator<String> warning) {
        List<String> names =
                those.map(one -> one.name().isEmpty() ? one.id() : one.name()).toList();
        if (!names.isEmpty()) {
            inputs.warn(warning.apply(Names.some(names)));
        }
    }
}
