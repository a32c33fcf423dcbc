package yure.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.impact.Area;
import yure.kernels.impact.Boundary;
import yure.kernels.impact.Census;
import yure.kernels.impact.Settlement;
import yure.kernels.impact.Town;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshBox;

/** The imported census and municipal boundaries, and the {@link Settlement} that is worked out from them. */
@Internal
public final class Settlements {
    private final Database database;

    public Settlements(Database database) {
        this.database = database;
    }

    /** Each replaces all that its first mesh had, so that nobody is counted in two tables. */
    public void importCensus(List<Census> meshes) {
        database.transaction("import the population", sql -> {
            sql.updateEach("DELETE FROM yure.census WHERE first_mesh = ?", meshes, one -> List.of(one.firstMesh()));
            sql.updateEach(
                    "INSERT INTO yure.census VALUES (?, ?, ?, ?, ?, ?)",
                    meshes,
                    one -> List.of(
                            one.firstMesh(),
                            one.side(),
                            one.edition(),
                            one.total(),
                            one.people().keySet().stream()
                                    .mapToInt(Integer::intValue)
                                    .toArray(),
                            one.people().values().stream()
                                    .mapToInt(Integer::intValue)
                                    .toArray()));
            return settle(sql);
        });
    }

    /** Each with its area in degrees. Returns the names of the municipalities that are now part of others. */
    public List<String> importBoundaries(List<Map.Entry<Boundary, Shape>> areas) {
        List<Boundary> fresh = areas.stream().map(Map.Entry::getKey).toList();
        return database.transaction("import the boundaries", sql -> {
            List<Boundary> gone = Boundary.superseded(boundaries(sql), fresh);
            sql.updateEach("DELETE FROM yure.municipality WHERE code = ?", gone, one -> List.of(one.code()));
            sql.updateEach(
                    "INSERT INTO yure.municipality VALUES (?, ?, ?, ?, ST_Multi(ST_CollectionExtract(ST_MakeValid(?), 3)))",
                    areas,
                    one -> List.of(
                            one.getKey().code(),
                            Sql.inert(one.getKey().name()),
                            one.getKey().inside().runs(),
                            one.getKey().edge().runs(),
                            Geometries.area(Boundary.forDrawing(one.getValue()))));
            settle(sql);
            Set<String> codes = fresh.stream().map(Boundary::code).collect(Collectors.toSet());
            return gone.stream()
                    .filter(one -> !codes.contains(one.code()))
                    .map(Boundary::name)
                    .toList();
        });
    }

    /** To be called once the ground, which tells land from water, has changed. */
    public void settleAgain() {
        database.transaction("place the population", this::settle);
    }

    private boolean settle(Sql sql) throws SQLException {
        List<Census> census = sql.list("SELECT first_mesh, side, edition, keys, people FROM yure.census", row -> {
            int[] keys = Sql.integers(row, 4);
            int[] counts = Sql.integers(row, 5);
            SortedMap<Integer, Integer> people = new TreeMap<>();
            IntStream.range(0, keys.length).forEach(i -> people.put(keys[i], counts[i]));
            return new Census(row.getInt(1), row.getInt(2), row.getString(3), people);
        });
        List<Boundary> boundaries = boundaries(sql);
        if (census.isEmpty() && boundaries.isEmpty()) {
            return false;
        }
        Settlement settlement =
                Settlement.of(census, boundaries, ImportedGrid.avs30(database).in(MeshBox.JAPAN));
        ImportedGrid.people(database).replace(sql, settlement.people());
        ImportedGrid.owners(database).replace(sql, settlement.owners());
        sql.update("DELETE FROM yure.residents");
        sql.updateEach(
                "INSERT INTO yure.residents VALUES (?, nullif(?::float8, 'NaN'), ?, ?)",
                List.copyOf(settlement
                        .residents(
                                boundaries,
                                census.stream().map(Census::firstMesh).collect(Collectors.toSet()))
                        .entrySet()),
                one -> List.of(
                        one.getKey(),
                        one.getValue().people(),
                        one.getValue().whole(),
                        Geometries.point(one.getValue().centre())));
        return true;
    }

    private static List<Boundary> boundaries(Sql sql) throws SQLException {
        return sql.list(
                "SELECT code, name, inside, edge FROM yure.municipality ORDER BY code",
                row -> new Boundary(
                        row.getString(1),
                        row.getString(2),
                        CellSet.ofRuns(Sql.integers(row, 3)),
                        CellSet.ofRuns(Sql.integers(row, 4))));
    }

    /** At least the part in a box. */
    public Settlement in(MeshBox box) {
        return new Settlement(
                ImportedGrid.people(database).in(box),
                ImportedGrid.owners(database).in(box));
    }

    /** The imported municipalities, with no romanised names. */
    public List<Town> towns() {
        return database.transaction(
                "read the municipalities",
                sql -> sql.list(
                        "SELECT code, name, coalesce(people, 'NaN'), whole, centre FROM yure.municipality JOIN yure.residents USING (code) ORDER BY code",
                        row -> {
                            Position centre = Geometries.position(row, 5);
                            return new Town(
                                    new Area(row.getString(1), row.getString(2), "", centre),
                                    Optional.of(new Settlement.Residents(row.getDouble(3), row.getBoolean(4), centre)));
                        }));
    }

    /** Fills the outlines of the prefectures, if they are not there. */
    public void providePrefectures(Supplier<Map<Area, Shape>> outlines) {
        database.transaction("store the prefectures", sql -> {
            sql.lock("prefectures");
            boolean empty = sql.one("SELECT NOT EXISTS (SELECT FROM yure.prefecture)", row -> row.getBoolean(1));
            if (empty) {
                sql.updateEach(
                        "INSERT INTO yure.prefecture VALUES (?, ?, ?, ?)",
                        List.copyOf(outlines.get().entrySet()),
                        one -> List.of(
                                one.getKey().code(),
                                one.getKey().name(),
                                one.getKey().romanised(),
                                Geometries.area(one.getValue())));
            }
            return empty;
        });
    }

    /** The years, tables and sizes of square that the imported census has. */
    public List<String> censusEditions() {
        return database.transaction(
                "read the population",
                sql -> sql.list(
                        "SELECT DISTINCT edition || ', ' || 250 * side || ' m' FROM yure.census ORDER BY 1",
                        row -> row.getString(1)));
    }
}
