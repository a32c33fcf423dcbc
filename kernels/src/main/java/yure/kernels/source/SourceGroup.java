package yure.kernels.source;

/** The groups by which contributions are summed. */
public enum SourceGroup {
    MAJOR_FAULT,
    OTHER_FAULT,
    NANKAI,
    /** The other named offshore earthquakes. */
    OFFSHORE,
    CRUSTAL_BACKGROUND,
    PACIFIC_BACKGROUND,
    PHILIPPINE_SEA_BACKGROUND;

    /** Its value in the {@code hazard_source_group} layer, from 1. Stored maps depend on the order above. */
    @SuppressWarnings("EnumOrdinal")
    public int code() {
        return ordinal() + 1;
    }
}
