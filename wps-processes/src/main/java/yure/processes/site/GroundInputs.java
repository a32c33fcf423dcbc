package yure.processes.site;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import yure.formats.Avs30Files;
import yure.formats.Coastline;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.mesh.LandMask;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.site.Ground;
import yure.kernels.site.GroundModel;
import yure.processes.Host;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.ImportedGrid;

/** The inputs that say where to map, and on what ground. */
@Internal
public final class GroundInputs {
    private static final String BOX = "west,south,east,north";

    /** The bundled coast is coarse and counts lakes as land, so a little of it always lacks an AVS30. */
    private static final double USUAL_GAP = 0.1;

    private static final MeshRaster NOTHING = new MeshRaster(Map.of());

    public static final Input AVS30 = Input.file(
                    "avs30",
                    "J-SHIS surface-ground CSV (V3 or V4), plain, gzipped or zipped. Default: the imported grid, or failing that "
                            + Math.round(Ground.DEFAULT_AVS30_MPS) + " m/s on the bundled land mask.",
                    "text/csv",
                    "application/gzip",
                    "application/zip")
            .repeatable()
            .orImported();
    static final String HOW_TO_GET_IT =
            "Download the 250 m surface-ground files (表層地盤, Z-V4-JAPAN-AMP-VS400_M250) from J-SHIS, "
                    + "then run `yure import PATH` or pass them as avs30. `yure fetch ground` does both.";

    private GroundInputs() {}

    public static Input bbox(String ifAbsent) {
        return Input.literal("bbox", "The area to map, in degrees: " + BOX + ". Default: " + ifAbsent);
    }

    public static MeshBox box(Inputs inputs, Input bbox, Supplier<MeshBox> fallback) {
        Optional<String> text = inputs.text(bbox);
        if (text.isPresent()) {
            return BadInputException.at(bbox.name(), () -> parseBox(text.get()));
        }
        MeshBox box = fallback.get();
        inputs.noteDefault(
                bbox,
                String.format(
                        Locale.ROOT,
                        "%.3f,%.3f,%.3f,%.3f",
                        box.westDeg(),
                        box.southDeg(),
                        box.eastDeg(),
                        box.northDeg()));
        return box;
    }

    private static MeshBox parseBox(String text) {
        double[] n = Inputs.numbers(text, BOX);
        MeshBox japan = MeshBox.JAPAN;
        return MeshBox.covering(
                BadInputException.requireWithin("west", n[0], japan.westDeg(), japan.eastDeg()),
                BadInputException.requireWithin("south", n[1], japan.southDeg(), japan.northDeg()),
                BadInputException.requireWithin("east", n[2], japan.westDeg(), japan.eastDeg()),
                BadInputException.requireWithin("north", n[3], japan.southDeg(), japan.northDeg()));
    }

    /** Whether the imported AVS30 is used, and must be kept from this caller. It is then noted in a warning. */
    public static boolean withholds(Inputs inputs, Host host) {
        boolean withheld = inputs.files(AVS30).isEmpty()
                && !host.mayStore()
                && host.database()
                        .filter(database -> new DataSets(database).withholdsAvs30())
                        .isPresent();
        if (withheld) {
            inputs.warn(DataSets.WITHHELD);
        }
        return withheld;
    }

    /** AVS30 in m/s, for the box and beyond. */
    public static MeshRaster avs30(Inputs inputs, Host host, MeshBox box, Progress progress) {
        return ground(inputs, host, box, MeshBox.JAPAN, false, progress).avs30Mps();
    }

    /** The same for at least the cells within reach, and their landform if it is wanted. */
    public static GroundModel ground(
            Inputs inputs, Host host, MeshBox box, MeshBox reach, boolean withLandform, Progress progress) {
        progress.report("Reading AVS30", 0);
        MeshRaster grid;
        MeshRaster landform;
        if (inputs.files(AVS30).isEmpty()) {
            Optional<Database> imported = host.database()
                    .filter(database -> !ImportedGrid.avs30(database).imports().isEmpty());
            String constant = Math.round(Ground.DEFAULT_AVS30_MPS) + " m/s";
            inputs.noteDefault(
                    AVS30, imported.isEmpty() ? constant + " on the bundled land mask" : "the imported grid");
            if (imported.isEmpty()) {
                inputs.warn("NO AVS30 DATA: all ground is taken as " + constant
                        + ", so shaking on soft soil is understated. "
                        + HOW_TO_GET_IT);
                return new GroundModel(land(reach), NOTHING);
            }
            Supplier<MeshRaster> forms = Parallel.meanwhile(
                    () -> withLandform ? ImportedGrid.landform(imported.get()).in(reach) : NOTHING,
                    "reading the landform");
            grid = ImportedGrid.avs30(imported.get()).in(reach);
            landform = forms.get();
        } else {
            GroundModel read = Avs30Files.withLandform(inputs.files(AVS30), inputs::warn, progress);
            grid = read.avs30Mps();
            landform = read.landform();
        }
        warnOfGaps(inputs, land(box), grid);
        if (withLandform && landform.tiles().isEmpty() && !grid.tiles().isEmpty()) {
            inputs.warn("The ground has no landform (JCODE), so AVS30 stands in for it.");
        }
        return new GroundModel(grid, landform);
    }

    private static MeshRaster land(MeshBox box) {
        return LandMask.fill(Coastline.rings(), Ground.DEFAULT_AVS30_MPS, box);
    }

    private static void warnOfGaps(Inputs inputs, MeshRaster land, MeshRaster grid) {
        long missing = 0;
        for (MeshTile tile : land.tiles()) {
            float[] onLand = land.window(tile.box());
            float[] known = grid.window(tile.box());
            for (int i = 0; i < onLand.length; i++) {
                missing += !Float.isNaN(onLand[i]) && Float.isNaN(known[i]) ? 1 : 0;
            }
        }
        double share = (double) missing / land.statistics().getCount();
        if (share > USUAL_GAP) {
            inputs.warn(
                    Math.round(100 * share)
                            + " % of the land in the box has no AVS30. It is blank because it is not mapped, not because it did not shake.");
        }
    }
}
