package yure.store;

import java.util.List;
import java.util.stream.IntStream;
import yure.kernels.Internal;
import yure.kernels.impact.Harbour;

/** The imported ports of MLIT's list. */
@Internal
public final class Harbours {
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
                        return List.of(i + 1, one.code(), one.name(), one.rank(), Geometries.point(one.position()));
                    });
            return ports.size();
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
