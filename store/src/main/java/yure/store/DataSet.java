package yure.store;

import java.util.List;
import yure.kernels.Internal;

/** A kind of data that can be imported, in the order in which they rest on each other. */
@Internal
public enum DataSet {
    GROUND("SELECT count(*) FROM yure.avs30_tile"),
    SOURCES("SELECT count(*) FROM yure.source_file"),
    DEEP_GROUND("SELECT count(*) FROM yure.d1400_tile"),
    STATIONS("SELECT count(*) FROM yure.station_list"),
    HISTORY("SELECT count(*) FROM yure.history_file"),
    CATALOGUE("SELECT count(*) FROM yure.catalogue_year"),
    ADDRESSES("SELECT count(*) FROM yure.town"),
    POPULATION("SELECT coalesce(sum(total), 0) FROM yure.census"),
    BOUNDARIES("SELECT count(*) FROM yure.municipality"),
    PORTS("SELECT count(*) FROM yure.harbour"),
    DISTRICTS("SELECT count(area) FROM yure.district"),
    FACILITIES("SELECT count(*) FROM yure.facility");

    /** What shake maps and hazard need. */
    public static final List<DataSet> ESSENTIAL = List.of(GROUND, SOURCES, STATIONS);

    /** The query for how much of it there is. */
    final String amount;

    DataSet(String amount) {
        this.amount = amount;
    }
}
