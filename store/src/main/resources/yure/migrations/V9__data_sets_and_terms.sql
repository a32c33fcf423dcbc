-- The last import of each kind of data. What was imported before this version has no row.
CREATE TABLE yure.data_set (
    name text PRIMARY KEY,
    edition text NOT NULL,
    input_digest text NOT NULL,
    -- Null where the files were those of an earlier import.
    changed_at timestamptz
);

-- The operator's settings, which hold for every server on this database.
CREATE TABLE yure.setting (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    withhold_avs30 boolean NOT NULL
);
INSERT INTO yure.setting VALUES (true, false);

-- JMA's yearly intensity files, as they came, so that one more year is learned together with the rest.
CREATE TABLE yure.history_file (
    year integer PRIMARY KEY,
    name text NOT NULL,
    content bytea NOT NULL
);

-- The imported catalogue, from magnitude 4.5.
CREATE TABLE yure.catalogue_year (year integer PRIMARY KEY);

CREATE TABLE yure.catalogue_quake (
    time_jst timestamp NOT NULL,
    lon double precision NOT NULL,
    lat double precision NOT NULL,
    depth_km double precision,
    mj double precision NOT NULL
);

-- A cell's key is 10240 times its row from 20 N, plus its column from 122 E. A square has that of its south-west cell.
CREATE TABLE yure.census (
    first_mesh integer PRIMARY KEY,
    side integer NOT NULL,
    edition text NOT NULL,
    total bigint NOT NULL,
    keys integer[] NOT NULL,
    people integer[] NOT NULL
);

-- inside and edge are runs of cells: a first key and a length, by turns. geom is simplified, and only for drawing.
CREATE TABLE yure.municipality (
    code text COLLATE "C" PRIMARY KEY,
    name text NOT NULL,
    inside integer[] NOT NULL,
    edge integer[] NOT NULL,
    geom geometry(MultiPolygon, 6668) NOT NULL
);

-- These three are worked out anew whenever ground, population or boundaries are imported.
CREATE TABLE yure.people_tile (LIKE yure.avs30_tile INCLUDING ALL);
CREATE TABLE yure.owner_tile (LIKE yure.avs30_tile INCLUDING ALL);
CREATE TABLE yure.residents (
    code text COLLATE "C" PRIMARY KEY,
    people double precision,
    whole boolean NOT NULL,
    centre geometry(Point, 6668) NOT NULL
);

CREATE TABLE yure.harbour (
    id integer PRIMARY KEY,
    code text NOT NULL,
    name text NOT NULL,
    rank text NOT NULL,
    geom geometry(Point, 6668) NOT NULL
);

-- Confidential: no view or layer may show it. The thresholds are of PGA, PGV, SI and intensity, with NaN for none.
CREATE TABLE yure.facility (
    number integer PRIMARY KEY,
    id text NOT NULL,
    name text NOT NULL,
    category text NOT NULL,
    lon double precision NOT NULL,
    lat double precision NOT NULL,
    cells integer[] NOT NULL,
    avs30 double precision NOT NULL,
    station text NOT NULL,
    threshold_pga double precision NOT NULL,
    threshold_pgv double precision NOT NULL,
    threshold_si double precision NOT NULL,
    threshold_intensity double precision NOT NULL
);

-- The amplification is J-SHIS's ARV, from which AVS30 follows, so it is withheld too.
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

CREATE OR REPLACE VIEW yure.shakemap_stations AS
SELECT r.name AS run, s.fid, s.run_id, s.station,
       CASE WHEN NOT (SELECT withhold_avs30 FROM yure.setting) THEN s.avs30 END AS avs30,
       s.avs30_source, s.fault_distance_km,
       s.pga, s.pga_flag, s.pga_used, s.pga_residual, s.pga_loo_error, s.pga_loo_sigma,
       s.pgv, s.pgv_flag, s.pgv_used, s.pgv_residual, s.pgv_loo_error, s.pgv_loo_sigma,
       s.si, s.si_flag, s.si_used, s.si_residual, s.si_loo_error, s.si_loo_sigma,
       s.intensity, s.intensity_flag, s.intensity_used, s.intensity_residual, s.intensity_loo_error, s.intensity_loo_sigma,
       s.geom, s.reported_class,
       s.pga_known_error, s.pga_known_sigma, s.pgv_known_error, s.pgv_known_sigma,
       s.si_known_error, s.si_known_sigma, s.intensity_known_error, s.intensity_known_sigma
FROM yure.station s
JOIN yure.run r ON r.id = s.run_id;
