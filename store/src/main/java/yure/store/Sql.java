package yure.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Statements with bound values, on one connection. Users' text only ever goes in as a value. */
final class Sql {
    final Connection connection;

    /** Reads the current row. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Returns the number of rows changed. */
    int update(String statement, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, Arrays.asList(values));
            return prepared.executeUpdate();
        }
    }

    /** Runs the statement once for each item. Values are made as they are sent, so that few are held at a time. */
    <T> void updateEach(String statement, List<T> items, Function<T, List<? extends @Nullable Object>> values)
            throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (int i = 0; i < items.size(); i++) {
                bind(prepared, values.apply(items.get(i)));
                prepared.addBatch();
                if (i % 100 == 99 || i == items.size() - 1) {
                    prepared.executeBatch();
                }
            }
        }
    }

    <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, Arrays.asList(values));
            try (ResultSet rows = prepared.executeQuery()) {
                List<T> results = new ArrayList<>();
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
                return results;
            }
        }
    }

    /** For a query that always has a row. */
    <T> T one(String query, RowReader<T> reader, Object... values) throws SQLException {
        return list(query, reader, values).get(0);
    }

    /** Waits until no other transaction holds the lock of this name, and holds it to the end of this one. */
    void lock(String name) throws SQLException {
        list("SELECT pg_advisory_xact_lock(hashtext(?))", row -> true, "yure." + name);
    }

    static int[] integers(ResultSet row, int column) throws SQLException {
        Integer[] boxed = (Integer[]) row.getArray(column).getArray();
        int[] plain = new int[boxed.length];
        Arrays.setAll(plain, i -> boxed[i]);
        return plain;
    }

    /** Both hosts write a layer's text into CSV as it is, and a spreadsheet would run text that begins like a formula. */
    static String inert(String text) {
        return text.matches("(?s)[=+@-].*") ? "'" + text : text;
    }

    private static void bind(PreparedStatement prepared, List<? extends @Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            prepared.setObject(i + 1, values.get(i));
        }
    }
}
