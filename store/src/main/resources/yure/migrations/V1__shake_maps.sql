-- Released migrations are never edited: add a new file, and raise Database.SCHEMA_VERSION.

CREATE EXTENSION IF NOT EXISTS postgis WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS postgis_raster WITH SCHEMA public;

-- One stored result of any process. The box is in columns and rows of the 250 m mesh; east and north are outside it.
CREATE TABLE yure.run (
    id integer PRIMARY KEY,
    name text NOT NULL UNIQUE,
    kind text NOT NULL,
    title text NOT NULL,
    stored_at timestamptz NOT NULL DEFAULT now(),
    input_digest text NOT NULL,
    west integer NOT NULL,
    south integer NOT NULL,
    east integer NOT NULL,
    north integer NOT NULL
);
CREATE SEQUENCE yure.run_id AS integer OWNED BY yure.run.id;

-- A run's outputs other than rasters, as they were returned.
CREATE TABLE yure.run_file (
    run_id integer REFERENCES yure.run ON DELETE CASCADE,
    name text,
    content bytea NOT NULL,
    PRIMARY KEY (run_id, name)
);

CREATE TABLE yure.run_raster (
    run_id integer REFERENCES yure.run ON DELETE CASCADE,
    layer text,
    description text NOT NULL,
    PRIMARY KEY (run_id, layer)
);

-- Tiles of 128 by 128 floats. x and y count tiles from 0 E, 0 N. A tile with no value has no row.
CREATE TABLE yure.raster_tile (
    run_id integer REFERENCES yure.run ON DELETE CASCADE,
    layer text,
    y integer,
    x integer,
    rast raster NOT NULL,
    PRIMARY KEY (run_id, layer, y, x)
);

CREATE TABLE yure.avs30_tile (
    y integer,
    x integer,
    rast raster NOT NULL,
    PRIMARY KEY (y, x)
);

-- lz4 is many times faster than the default, but not every PostgreSQL is built with it.
DO $$
BEGIN
    ALTER TABLE yure.raster_tile ALTER rast SET COMPRESSION lz4;
    ALTER TABLE yure.avs30_tile ALTER rast SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
    NULL;
END
$$;

CREATE TABLE yure.o_4_raster_tile (
    LIKE yure.raster_tile INCLUDING ALL,
    FOREIGN KEY (run_id) REFERENCES yure.run ON DELETE CASCADE
);
CREATE TABLE yure.o_16_raster_tile (
    LIKE yure.raster_tile INCLUDING ALL,
    FOREIGN KEY (run_id) REFERENCES yure.run ON DELETE CASCADE
);
DO $$
BEGIN
    PERFORM AddOverviewConstraints('yure', 'o_4_raster_tile', 'rast', 'yure', 'raster_tile', 'rast', 4);
    PERFORM AddOverviewConstraints('yure', 'o_16_raster_tile', 'rast', 'yure', 'raster_tile', 'rast', 16);
END
$$;

CREATE TABLE yure.avs30_import (
    id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    imported_at timestamptz NOT NULL DEFAULT now(),
    input_digest text NOT NULL,
    cells bigint NOT NULL
);

CREATE TABLE yure.coastline (
    fid integer PRIMARY KEY,
    geom geometry(LineString, 6668) NOT NULL
);

-- The earthquake of a shake-map run. In fault, z is the depth in km.
CREATE TABLE yure.event (
    run_id integer PRIMARY KEY REFERENCES yure.run ON DELETE CASCADE,
    name text NOT NULL,
    origin_time timestamptz NOT NULL,
    mw double precision NOT NULL,
    depth_km double precision NOT NULL,
    tectonics text NOT NULL,
    basis text NOT NULL,
    converted text NOT NULL,
    method text NOT NULL,
    trend text NOT NULL,
    stations integer NOT NULL,
    max_intensity real NOT NULL,
    warnings text NOT NULL,
    fault geometry(MultiPolygonZ, 6668),
    geom geometry(Point, 6668) NOT NULL
);

CREATE TABLE yure.station (
    fid bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    run_id integer NOT NULL REFERENCES yure.run ON DELETE CASCADE,
    station text NOT NULL,
    avs30 real NOT NULL,
    avs30_source text NOT NULL,
    fault_distance_km real NOT NULL,
    pga real,
    pga_flag text,
    pga_used boolean,
    pga_residual real,
    pga_loo_error real,
    pga_loo_sigma real,
    pgv real,
    pgv_flag text,
    pgv_used boolean,
    pgv_residual real,
    pgv_loo_error real,
    pgv_loo_sigma real,
    si real,
    si_flag text,
    si_used boolean,
    si_residual real,
    si_loo_error real,
    si_loo_sigma real,
    intensity real,
    intensity_flag text,
    intensity_used boolean,
    intensity_residual real,
    intensity_loo_error real,
    intensity_loo_sigma real,
    geom geometry(Point, 6668) NOT NULL
);
CREATE INDEX ON yure.station (run_id);

CREATE TABLE yure.contour (
    fid bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    run_id integer NOT NULL REFERENCES yure.run ON DELETE CASCADE,
    intensity real NOT NULL,
    geom geometry(LineString, 6668) NOT NULL
);
CREATE INDEX ON yure.contour (run_id);

-- One row a cell, and one partition a run. The polygon is computed from the column and row: stored, it would more
-- than double the table and its loading time.
CREATE TABLE yure.shakemap_cell (
    run_id integer NOT NULL,
    mesh_column integer NOT NULL,
    mesh_row integer NOT NULL,
    avs30 real NOT NULL,
    pga real NOT NULL,
    pga_sigma real NOT NULL,
    pgv real NOT NULL,
    pgv_sigma real NOT NULL,
    si real NOT NULL,
    si_sigma real NOT NULL,
    intensity real NOT NULL,
    intensity_sigma real NOT NULL,
    code text COLLATE "C" NOT NULL
) PARTITION BY LIST (run_id);

CREATE FUNCTION yure.cell_polygon(mesh_column integer, mesh_row integer) RETURNS geometry
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ST_MakeEnvelope(
    mesh_column / 320::float8, mesh_row / 480::float8,
    (mesh_column + 1) / 320::float8, (mesh_row + 1) / 480::float8, 6668);

CREATE FUNCTION yure.intensity_class(intensity real) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (ARRAY['0', '1', '2', '3', '4', '5-', '5+', '6-', '6+', '7'])[
    1 + width_bucket(intensity, ARRAY[0.5, 1.5, 2.5, 3.5, 4.5, 5.0, 5.5, 6.0, 6.5]::real[])];

-- The published vector layers. Each holds every run; the server adds the condition on run_id.

CREATE VIEW yure.shakemap_mesh AS
SELECT c.code, c.run_id, r.name AS run, e.basis, e.converted,
       c.intensity, yure.intensity_class(c.intensity) AS intensity_class, c.pga, c.pgv, c.si,
       c.intensity_sigma, c.pga_sigma, c.pgv_sigma, c.si_sigma, c.avs30,
       yure.cell_polygon(c.mesh_column, c.mesh_row) AS geom
FROM yure.shakemap_cell c
LEFT JOIN yure.run r ON r.id = c.run_id
LEFT JOIN yure.event e ON e.run_id = c.run_id;

CREATE VIEW yure.shakemap_stations AS
SELECT r.name AS run, s.*
FROM yure.station s
JOIN yure.run r ON r.id = s.run_id;

CREATE VIEW yure.shakemap_contours AS
SELECT c.fid, c.run_id, r.name AS run, e.basis, e.converted,
       c.intensity, yure.intensity_class(c.intensity) AS intensity_class, c.geom
FROM yure.contour c
JOIN yure.run r ON r.id = c.run_id
JOIN yure.event e ON e.run_id = c.run_id;

CREATE VIEW yure.events AS
SELECT e.run_id, r.name AS run, e.name AS event_name,
       to_char(e.origin_time AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"') AS origin_time,
       to_char(r.stored_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"') AS stored_at,
       e.mw, e.depth_km, e.tectonics, e.basis, e.converted, e.method, e.trend, e.stations, e.max_intensity,
       e.warnings, ST_AsText(e.fault, 5) AS fault_wkt, e.geom
FROM yure.event e
JOIN yure.run r ON r.id = e.run_id;

-- A view has no key. GeoServer reads this table to give features lasting ids.
CREATE TABLE yure.gt_pk_metadata (
    table_schema varchar(32) NOT NULL,
    table_name varchar(32) NOT NULL,
    pk_column varchar(32) NOT NULL,
    pk_column_idx integer,
    pk_policy varchar(32) DEFAULT 'assigned',
    pk_sequence varchar(64),
    PRIMARY KEY (table_schema, table_name, pk_column)
);
INSERT INTO yure.gt_pk_metadata (table_schema, table_name, pk_column) VALUES
    ('yure', 'shakemap_mesh', 'code'),
    ('yure', 'shakemap_stations', 'fid'),
    ('yure', 'shakemap_contours', 'fid'),
    ('yure', 'events', 'run_id');
