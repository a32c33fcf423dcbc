package yure.store;

import static yure.store.CellBlocks.BLOCKS_PER_ROW;
import static yure.store.CellBlocks.CELLS;
import static yure.store.CellBlocks.NULL_FIELD;
import static yure.store.CellBlocks.SIDE;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;

/** Reads some of a run's rasters from its {@link CellBlocks}, all in one pass. */
final class BlockReader {
    private static final int ARRAY_HEADER_BYTES = 20;

    /** The blocks of one query. The database does nearly all the work, so several queries run at once. */
    private static final int BLOCKS_AT_ONCE = 16_384;

    private final Run run;
    private final List<Integer> parts;
    private final List<MeshRaster.Builder> rasters;

    /** The numbers from one up to another. */
    private record Span(int from, int to) {}

    private BlockReader(Run run, List<Integer> parts) {
        this.run = run;
        this.parts = parts;
        rasters = parts.stream().map(part -> new MeshRaster.Builder()).toList();
    }

    /** Returns a raster for each of these parts of the blocks, with at least the cells of the boxes. */
    static List<MeshRaster> read(Database database, Run run, List<Integer> parts, Collection<MeshBox> boxes) {
        BlockReader reader = new BlockReader(run, parts);
        List<List<Span>> queries = queries(run, boxes);
        if (queries.size() == 1) {
            reader.read(database, queries.get(0));
        } else {
            Parallel.map(queries, spans -> reader.read(database, spans), "Reading the map", Progress.NONE);
        }
        return reader.rasters.stream().map(MeshRaster.Builder::build).toList();
    }

    private static List<List<Span>> queries(Run run, Collection<MeshBox> boxes) {
        List<MeshBox> wanted = boxes.stream()
                .flatMap(box -> box.intersection(run.box()).stream())
                .map(box -> box.coarsened(SIDE))
                .toList();
        int first = wanted.stream().mapToInt(MeshBox::south).min().orElse(0) * BLOCKS_PER_ROW;
        BitSet blocks = new BitSet();
        for (MeshBox box : wanted) {
            for (int row = box.south(); row < box.north(); row++) {
                int line = row * BLOCKS_PER_ROW - first;
                blocks.set(line + box.west(), line + box.east());
            }
        }
        List<List<Span>> queries = new ArrayList<>(List.of(new ArrayList<>()));
        int count = 0;
        for (int from = blocks.nextSetBit(0); from >= 0; ) {
            int to = blocks.nextClearBit(from);
            if (count >= BLOCKS_AT_ONCE) {
                queries.add(new ArrayList<>());
                count = 0;
            }
            queries.get(queries.size() - 1).add(new Span(first + from, first + to));
            // Most of a long span is sea.
            count += Math.min(to - from, 128);
            from = blocks.nextSetBit(to);
        }
        return queries;
    }

    private int read(Database database, List<Span> spans) {
        List<byte[]> replies = database.transaction("read a raster", sql -> fetch(sql, spans));
        synchronized (this) {
            replies.forEach(reply -> unpack(ByteBuffer.wrap(reply)));
        }
        return replies.size();
    }

    /** A reply for each span. The run's own row is asked for, since it may be deleted between two queries. */
    private List<byte[]> fetch(Sql sql, List<Span> spans) throws SQLException {
        String slices = parts.stream()
                .map(part -> "array_send(cell_values[" + (CELLS * part + 1) + ":" + CELLS * (part + 1) + "])")
                .collect(Collectors.joining(" || "));
        List<byte[]> replies = sql.list(
                "SELECT (SELECT coalesce(string_agg(int4send(block) || " + slices + ", ''::bytea), ''::bytea) FROM "
                        + CellBlocks.parent(run.kind()) + " WHERE run_id = " + run.id()
                        + " AND block >= low AND block < high) FROM unnest(?::integer[], ?::integer[]) span (low, high)"
                        + " WHERE EXISTS (SELECT FROM yure.run WHERE id = " + run.id() + ")",
                row -> row.getBytes(1),
                spans.stream().mapToInt(Span::from).toArray(),
                spans.stream().mapToInt(Span::to).toArray());
        if (replies.size() < spans.size()) {
            throw RunChoice.noSuchRun(run.name());
        }
        return replies;
    }

    private void unpack(ByteBuffer reply) {
        while (reply.hasRemaining()) {
            int block = reply.getInt();
            int west = block % BLOCKS_PER_ROW * SIDE;
            int south = block / BLOCKS_PER_ROW * SIDE;
            for (MeshRaster.Builder raster : rasters) {
                reply.position(reply.position() + ARRAY_HEADER_BYTES);
                for (int i = 0; i < CELLS; i++) {
                    if (reply.getInt() != NULL_FIELD) {
                        raster.put(west + i % SIDE, south + i / SIDE, reply.getFloat());
                    }
                }
            }
        }
    }
}
