package yure.geoserver.catalogue;

import yure.formats.Legend;

/** One published layer. Its style has the same name. */
public sealed interface Layer {
    String WORKSPACE = "hazard";

    String name();

    /** In Japanese and English. */
    String title();

    String description();

    /**
     * One raster of each run.
     *
     * @param stored its name in the database
     * @param unit as a UCUM code, in which a plain number is "1"
     */
    record RasterLayer(String name, String title, String description, String stored, String unit, Legend legend)
            implements Layer {}

    /**
     * The view or table of the same name.
     *
     * @param key the column that identifies a feature
     * @param perRun whether a request sees one run's rows and not all
     */
    record VectorLayer(String name, String title, String description, String key, boolean perRun, Drawing drawing)
            implements Layer {}

    /** How a vector layer looks. Those that are coloured take the class of their {@code intensity} column. */
    enum Drawing {
        CELLS,
        STATIONS,
        CONTOURS,
        EPICENTRES,
        COAST;

        /** Cells are drawn only from this scale: further out there are millions, and the raster shows the same. */
        public static final int CELLS_FROM_SCALE = 300_000;

        public static final String INK = "#222222";
    }
}
