package yure.store;

import java.util.List;
import java.util.Map;
import yure.kernels.Internal;

/** JMA's yearly intensity files, as imported. */
@Internal
public final class YearlyFiles {
    private final Database database;

    public YearlyFiles(Database database) {
        this.database = database;
    }

    /** It replaces the file of the same year. */
    public void put(int year, String name, byte[] content) {
        database.transaction(
                "import the yearly file",
                sql -> sql.update(
                        "INSERT INTO yure.history_file VALUES (?, ?, ?) ON CONFLICT (year) DO UPDATE SET name = excluded.name, content = excluded.content",
                        year,
                        name,
                        content));
    }

    /** In order. */
    public List<Integer> years() {
        return database.transaction(
                "read the yearly files",
                sql -> sql.list("SELECT year FROM yure.history_file ORDER BY year", row -> row.getInt(1)));
    }

    /** By name, in the order of their years. */
    public List<Map.Entry<String, byte[]>> all() {
        return database.transaction(
                "read the yearly files",
                sql -> sql.list(
                        "SELECT name, content FROM yure.history_file ORDER BY year",
                        row -> Map.entry(row.getString(1), row.getBytes(2))));
    }
}
