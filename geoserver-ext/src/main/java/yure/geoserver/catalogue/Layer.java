package yure.geoserver.catalogue;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import yure.formats.Credit;
import yure.formats.Legend;
import yure.kernels.Internal;
import yure.store.Run;

/** One published layer. Its style has the same name. */
public sealed interface Layer {
    String WORKSPACE = "hazard";

    String name();

    /** In Japanese and English. */
    String title();

    String description();

    /** The kind of run of which a request sees one, or empty if the layer is the same for every request. */
    Optional<Run.Kind> runs();

    /** Those whose data it rests on, even before any is imported. */
    @Internal
    default Set<Credit> credits() {
        return switch (name()) {
            case "impact_municipalities", "impact_prefectures" -> EnumSet.allOf(Credit.class);
            case "impact_ports" -> EnumSet.of(Credit.JSHIS, Credit.JMA, Credit.MLIT);
            case "municipalities" -> EnumSet.of(Credit.MLIT);
            case "epicentres" -> EnumSet.of(Credit.JMA);
            case "coastline", "prefectures", "coastal_sites" -> Set.of();
            default -> EnumSet.of(Credit.JSHIS, Credit.JMA);
        };
    }

    /** In Japanese and English, or "" if there is nobody to credit. */
    @Internal
    default String credit() {
        return credits().isEmpty() ? "" : Credit.inBoth(credits());
    }

    /** WFS and WCS have no other place for the credit. */
    @Internal
    default String creditedDescription() {
        return (description() + " " + credit()).strip();
    }

    /** Where the web map and the QGIS project list it. */
    @Internal
    Menu menu();

    /** Returns the same layer, listed under this heading. */
    @Internal
    Layer under(Menu heading);

    /** The headings of a list of layers, in their order. */
    @Internal
    enum Menu {
        SHAKE_MAP("地震動分布 / Shake map"),
        HAZARD("確率論的地震ハザード / Probabilistic hazard"),
        PORTS("港湾 / Ports"),
        LONG_PERIODS("長周期地震動 / Long periods"),
        GROUND_AND_SOURCES("地盤と震源 / Ground and sources"),
        OTHER("その他 / Other");

        public final String title;

        Menu(String title) {
            this.title = title;
        }
    }

    /**
     * One raster of each run.
     *
     * @param stored its name in the database
     * @param unit as a UCUM code, in which a plain number is "1"
     */
    record RasterLayer(
            String name,
            String title,
            String description,
            Run.Kind kind,
            String stored,
            String unit,
            Legend legend,
            @Internal Menu menu)
            implements Layer {
        @Internal
        public RasterLayer {}

        public RasterLayer(
                String name,
                String title,
                String description,
                Run.Kind kind,
                String stored,
                String unit,
                Legend legend) {
            this(name, title, description, kind, stored, unit, legend, Menu.OTHER);
        }

        @Internal
        @Override
        public RasterLayer under(Menu heading) {
            return new RasterLayer(name, title, description, kind, stored, unit, legend, heading);
        }

        @Override
        public Optional<Run.Kind> runs() {
            return Optional.of(kind);
        }
    }

    /**
     * The view or table of the same name.
     *
     * @param key the column that identifies a feature
     * @param multipart whether its geometry is a MultiLineString or a MultiPolygon
     */
    record VectorLayer(
            String name,
            String title,
            String description,
            String key,
            Optional<Run.Kind> runs,
            Drawing drawing,
            Optional<Colouring> colouring,
            @Internal boolean multipart,
            @Internal Menu menu)
            implements Layer {
        @Internal
        public VectorLayer {}

        public VectorLayer(
                String name,
                String title,
                String description,
                String key,
                Optional<Run.Kind> runs,
                Drawing drawing,
                Optional<Colouring> colouring) {
            this(name, title, description, key, runs, drawing, colouring, false, Menu.OTHER);
        }

        VectorLayer asMultipart() {
            return new VectorLayer(name, title, description, key, runs, drawing, colouring, true, menu);
        }

        @Internal
        @Override
        public VectorLayer under(Menu heading) {
            return new VectorLayer(name, title, description, key, runs, drawing, colouring, multipart, heading);
        }
    }

    /** The column whose class gives a feature its colour. */
    record Colouring(String column, Legend legend) {}

    /** How a vector layer looks. */
    enum Drawing {
        CELLS,
        /** Circles, coloured or else white. */
        DOTS,
        /** Coloured lines with a dark casing. */
        LINES,
        /** Outlined polygons, coloured or else white, that let what is beneath show through. */
        AREAS,
        /** Stars labelled with the run. */
        STARS,
        COAST,
        /** Thin outlines of boxes. */
        EXTENTS,
        /** As dots, for ports, so that they are not taken for stations. */
        SQUARES,
        /** As dots, but smaller from far out, where a thousand of them would hide the map. */
        STATIONS;

        /** Cells are drawn only from this scale: further out there are millions, and the raster shows the same. */
        public static final int CELLS_FROM_SCALE = 300_000;

        public static final int SMALL_STATIONS_FROM_SCALE = 3_000_000;
        public static final int AREA_OPACITY_PERCENT = 60;

        public static final String INK = "#222222";
    }
}
