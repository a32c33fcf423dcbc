-- A map's values are now stored once, in blocks of 5 by 5 cells. Its cells and its finest raster tiles are views of them.
-- Runs that are already stored keep their rows and tiles, and the views show both.

-- Every cell of each 10 km square that a map or the imported ground has touched. Runs share it: through its index, a box
-- or a code finds its blocks. Neighbours on the ground are neighbours on disk, so a block-range index is enough.
CREATE TABLE yure.cell (
    mesh_column integer NOT NULL,
    mesh_row integer NOT NULL,
    block integer NOT NULL
);
-- A sample would not show that there are 25 cells to a block.
ALTER TABLE yure.cell ALTER block SET (n_distinct = -0.04);
CREATE INDEX ON yure.cell (block);
CREATE INDEX cell_place ON yure.cell
USING brin (yure.cell_polygon(mesh_column, mesh_row), (yure.cell_code(mesh_column, mesh_row) COLLATE "C"))
WITH (pages_per_range = 8);

-- Those squares, by their first cell.
CREATE TABLE yure.square (
    mesh_column integer,
    mesh_row integer,
    PRIMARY KEY (mesh_row, mesh_column)
);

-- cell_values has 25 values for each part, west to east from the south row up. The parts are in the order of the columns
-- of the kind's table of rows. Blocks of this size fill a page, and stay below the size at which PostgreSQL moves a value out.
CREATE TABLE yure.shakemap_block (
    run_id integer NOT NULL,
    block integer NOT NULL,
    cell_values real[] NOT NULL
) PARTITION BY LIST (run_id);
CREATE TABLE yure.hazard_block (LIKE yure.shakemap_block) PARTITION BY LIST (run_id);
-- Statistics of the arrays would be slow to gather, and of no use.
ALTER TABLE yure.shakemap_block ALTER cell_values SET STATISTICS 0;
ALTER TABLE yure.hazard_block ALTER cell_values SET STATISTICS 0;

CREATE FUNCTION yure.block_of(c integer, r integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN r / 5 * 16384 + c / 5;

CREATE FUNCTION yure.packed(v real[], part integer, c integer, r integer) RETURNS real
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN v[25 * part + 1 + r % 5 * 5 + c % 5];

-- The inverse of cell_code.
CREATE FUNCTION yure.cell_of(code bigint) RETURNS TABLE (mesh_column integer, mesh_row integer)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
SELECT ((code / 1000000 % 100 + 100) * 320 + code / 10000 % 10 * 40 + code / 100 % 10 * 4
           + (code / 10 % 10 - 1) % 2 * 2 + (code % 10 - 1) % 2)::integer,
       (code / 100000000 * 320 + code / 100000 % 10 * 40 + code / 1000 % 10 * 4
           + (code / 10 % 10 - 1) / 2 * 2 + (code % 10 - 1) / 2)::integer
$$;

ALTER TABLE yure.shakemap_cell RENAME TO shakemap_row;

CREATE FUNCTION yure.shakemap_unpacked(run integer, v real[], c integer, r integer) RETURNS SETOF yure.shakemap_row
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
SELECT run, c, r,
       yure.packed(v, 0, c, r), yure.packed(v, 1, c, r), yure.packed(v, 2, c, r), yure.packed(v, 3, c, r),
       yure.packed(v, 4, c, r), yure.packed(v, 5, c, r), yure.packed(v, 6, c, r), yure.packed(v, 7, c, r),
       yure.packed(v, 8, c, r),
       yure.cell_code(c, r) COLLATE "C"
$$;

CREATE VIEW yure.shakemap_cell AS
SELECT * FROM yure.shakemap_row
UNION ALL
SELECT u.*
FROM yure.cell c
JOIN yure.shakemap_block b USING (block),
     yure.shakemap_unpacked(b.run_id, b.cell_values, c.mesh_column, c.mesh_row) u
WHERE u.avs30 IS NOT NULL;

CREATE FUNCTION yure.shakemap_at(run integer, cell text) RETURNS SETOF yure.shakemap_row
LANGUAGE sql STABLE AS $$
SELECT * FROM yure.shakemap_row WHERE run_id = run AND code = cell COLLATE "C"
UNION ALL
SELECT u.*
FROM yure.cell_of(cell::bigint) c
JOIN yure.shakemap_block b ON b.run_id = run AND b.block = yure.block_of(c.mesh_column, c.mesh_row),
     yure.shakemap_unpacked(b.run_id, b.cell_values, c.mesh_column, c.mesh_row) u
WHERE u.avs30 IS NOT NULL
$$;

ALTER TABLE yure.hazard_cell RENAME TO hazard_row;

CREATE FUNCTION yure.hazard_unpacked(run integer, v real[], c integer, r integer) RETURNS SETOF yure.hazard_row
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
SELECT run, c, r,
       yure.packed(v, 0, c, r), yure.packed(v, 1, c, r), yure.packed(v, 2, c, r), yure.packed(v, 3, c, r),
       yure.packed(v, 4, c, r), yure.packed(v, 5, c, r), yure.packed(v, 6, c, r), yure.packed(v, 7, c, r),
       yure.packed(v, 8, c, r), yure.packed(v, 9, c, r), yure.packed(v, 10, c, r), yure.packed(v, 11, c, r),
       yure.packed(v, 12, c, r), yure.packed(v, 13, c, r), yure.packed(v, 14, c, r), yure.packed(v, 15, c, r),
       yure.packed(v, 16, c, r), yure.packed(v, 17, c, r), yure.packed(v, 18, c, r),
       yure.cell_code(c, r) COLLATE "C"
$$;

CREATE VIEW yure.hazard_cell AS
SELECT * FROM yure.hazard_row
UNION ALL
SELECT u.*
FROM yure.cell c
JOIN yure.hazard_block b USING (block),
     yure.hazard_unpacked(b.run_id, b.cell_values, c.mesh_column, c.mesh_row) u
WHERE u.avs30 IS NOT NULL;

CREATE FUNCTION yure.hazard_at(run integer, cell text) RETURNS SETOF yure.hazard_row
LANGUAGE sql STABLE AS $$
SELECT * FROM yure.hazard_row WHERE run_id = run AND code = cell COLLATE "C"
UNION ALL
SELECT u.*
FROM yure.cell_of(cell::bigint) c
JOIN yure.hazard_block b ON b.run_id = run AND b.block = yure.block_of(c.mesh_column, c.mesh_row),
     yure.hazard_unpacked(b.run_id, b.cell_values, c.mesh_column, c.mesh_row) u
WHERE u.avs30 IS NOT NULL
$$;

-- As before, but of the views: the old ones followed the tables to their new names.
CREATE OR REPLACE VIEW yure.shakemap_mesh AS
SELECT c.code, c.run_id, r.name AS run, e.basis, e.converted,
       c.intensity, yure.intensity_class(c.intensity) AS intensity_class, c.pga, c.pgv, c.si,
       c.intensity_sigma, c.pga_sigma, c.pgv_sigma, c.si_sigma,
       CASE WHEN NOT (SELECT withhold_avs30 FROM yure.setting) THEN c.avs30 END AS avs30,
       yure.cell_polygon(c.mesh_column, c.mesh_row) AS geom
FROM yure.shakemap_cell c
LEFT JOIN yure.run r ON r.id = c.run_id
LEFT JOIN yure.event e ON e.run_id = c.run_id;

CREATE OR REPLACE VIEW yure.hazard_mesh AS
SELECT c.code, c.run_id, r.name AS run, h.from_year,
       c.intensity_3in30, c.intensity_6in30, c.intensity_2in50, c.intensity_5in50,
       c.intensity_10in50, c.intensity_39in50, c.pgv_3in30, c.pgv_6in30,
       c.pgv_2in50, c.pgv_5in50, c.pgv_10in50, c.pgv_39in50,
       c.probability_5lower, c.probability_5upper, c.probability_6lower, c.probability_6upper,
       (ARRAY['major-fault', 'other-fault', 'nankai', 'offshore', 'crustal-background', 'pacific-background',
           'philippine-sea-background'])[c.source_group::integer] AS source_group,
       CASE WHEN NOT (SELECT withhold_avs30 FROM yure.setting) THEN c.amplification END AS amplification,
       CASE WHEN NOT (SELECT withhold_avs30 FROM yure.setting) THEN c.avs30 END AS avs30,
       yure.cell_polygon(c.mesh_column, c.mesh_row) AS geom
FROM yure.hazard_cell c
LEFT JOIN yure.run r ON r.id = c.run_id
LEFT JOIN yure.hazard_run h ON h.run_id = c.run_id;

-- The part of the run's blocks that holds a raster, if one does. Its tiles then have rows, but no rast.
ALTER TABLE yure.run_raster ADD block_part integer;
ALTER TABLE yure.raster_tile RENAME TO stored_tile;
ALTER TABLE yure.stored_tile ALTER rast DROP NOT NULL;

CREATE VIEW yure.block_part AS
SELECT run_id, layer, block, cell_values[25 * block_part + 1 : 25 * block_part + 25] AS cell_values
FROM (SELECT * FROM yure.shakemap_block UNION ALL SELECT * FROM yure.hazard_block) b
JOIN yure.run_raster USING (run_id)
WHERE block_part IS NOT NULL;

CREATE VIEW yure.raster_tile AS
SELECT t.run_id, t.layer, t.y, t.x, coalesce(t.rast, (
    SELECT ST_SetValues(
               ST_AddBand(
                   ST_MakeEmptyRaster(128, 128, t.x * 128 / 320::float8, (t.y + 1) * 128 / 480::float8,
                                      1 / 320::float8, -1 / 480::float8, 0, 0, 6668),
                   '32BF'::text, -9999, -9999),
               1, 1, 1, array_agg(line ORDER BY r DESC))
    FROM (SELECT r, array_agg(coalesce(yure.packed(p.cell_values, 0, c, r), -9999)::float8 ORDER BY c) AS line
          FROM generate_series(t.y * 128, t.y * 128 + 127) r
          CROSS JOIN generate_series(t.x * 128, t.x * 128 + 127) c
          LEFT JOIN (SELECT * FROM yure.block_part
                     WHERE run_id = t.run_id AND layer = t.layer
                         AND block = ANY (ARRAY(SELECT yure.block_of(5 * i, 5 * j)
                                                FROM generate_series(t.x * 128 / 5, (t.x * 128 + 127) / 5) i,
                                                     generate_series(t.y * 128 / 5, (t.y * 128 + 127) / 5) j))
                     OFFSET 0) p ON p.block = yure.block_of(c, r)
          GROUP BY r) lines
)) AS rast
FROM yure.stored_tile t;

-- As before, but straight to the block.
CREATE OR REPLACE FUNCTION yure.port_motion(port integer, run integer)
RETURNS TABLE (cells integer, metres integer, intensity real, pga real, pgv real, si real, mean_intensity real, mean_pga real, pga_bedrock real)
LANGUAGE plpgsql STABLE ROWS 1 SET jit = off SET enable_sort = off AS $$
BEGIN
    RETURN QUERY
    SELECT count(*)::integer, min(n.metres), max(n.intensity), max(n.pga), max(n.pgv), max(n.si),
           avg(n.intensity)::real, avg(n.pga)::real, max(yure.bedrock_pga(n.pga, n.pgv, n.avs30))
    FROM (SELECT d.metres, c.*
          FROM yure.district_cell d,
               LATERAL (SELECT * FROM yure.shakemap_at(run, d.code) LIMIT 1) c
          WHERE d.district_no = port
          ORDER BY d.metres FETCH FIRST 1 ROW WITH TIES) n;
END
$$;

CREATE OR REPLACE FUNCTION yure.district_hazard(district integer, run integer)
RETURNS TABLE (intensity_10in50 real, pgv_10in50 real, probability_6lower real)
LANGUAGE plpgsql STABLE ROWS 1 SET jit = off SET enable_sort = off AS $$
BEGIN
    RETURN QUERY
    SELECT max(n.intensity_10in50), max(n.pgv_10in50), max(n.probability_6lower)
    FROM (SELECT d.metres, c.*
          FROM yure.district_cell d,
               LATERAL (SELECT * FROM yure.hazard_at(run, d.code) LIMIT 1) c
          WHERE d.district_no = district
          ORDER BY d.metres FETCH FIRST 1 ROW WITH TIES) n;
END
$$;
