package yure.store;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import yure.kernels.Internal;
import yure.kernels.impact.Harbour;
import yure.kernels.impact.PortShaking;

/** The imported ports of MLIT's list. */
@Internal
public final class Harbours {
    /** Among the districts, a port has this number plus its id. */
    static final int NUMBERED_FROM = 1_000_000;

    private final Database database;

    public Harbours(Database database) {
        this.database = database;
    }

    /** In place of all before. */
    public void replace(List<Harbour> ports) {
        database.transaction("import the ports", sql -> {
            sql.update("DELETE FROM yure.harbour");
            sql.updateEach(
                    "INSERT INTO yure.harbour VALUES (?, ?, ?, ?, ?)",
                    IntStream.range(0, ports.size()).boxed().toList(),
                    i -> {
                        Harbour one = ports.get(i);
                        return List.of(
                                i + 1, one.code(), Sql.inert(one.name()), one.rank(), Geometries.point(one.position()));
                    });
            sql.update("DELETE FROM yure.district_cell WHERE district_no > ?", NUMBERED_FROM);
            Districts.findCells(
                    sql,
                    IntStream.rangeClosed(1, ports.size())
                            .mapToObj(id -> NUMBERED_FROM + id)
                            .toList());
            return ports.size();
        });
    }

    /** These and the districts, as far as a shake map reached them, the worst first. */
    public List<PortShaking> shaken(Run run) {
        return database.transaction("rank the ports", sql -> {
            sql.update("SET LOCAL jit = off");
            return sql.list(
                    """
                    SELECT rank, district_no, name, name_en, port_class, geom, intensity, pgv, pga, pga_bedrock, coalesce(level1_pga, 'NaN')
                    FROM yure.impact_ports WHERE run_id = %d ORDER BY rank
                    """.formatted(run.id()),
                    row -> new PortShaking(
                            row.getInt(1),
                            row.getObject(2) == null ? OptionalInt.empty() : OptionalInt.of(row.getInt(2)),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5),
                            Geometries.position(row, 6),
                            row.getFloat(7),
                            row.getFloat(8),
                            row.getFloat(9),
                            row.getFloat(10),
                            row.getFloat(11)));
        });
    }

    public List<Harbour> list() {
        return database.transaction(
                "list the ports",
                sql -> sql.list(
                        "SELECT code, name, rank, geom FROM yure.harbour ORDER BY id",
                        row -> new Harbour(
                                row.getString(1), row.getString(2), row.getString(3), Geometries.position(row, 4))));
    }
}
