package yure.kernels.site;

/** Where a site's AVS30 came from, best first. */
public enum Avs30Source {
    /** The station's or the user's own. */
    STATION,
    CELL,
    /** The site's own cell is water, and the nearest land within 2 km stands in. */
    NEARBY_CELL,
    DEFAULT
}
