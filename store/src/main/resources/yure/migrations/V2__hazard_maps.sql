-- What a hazard-map run rests on.
CREATE TABLE yure.hazard_run (
    run_id integer PRIMARY KEY REFERENCES yure.run ON DELETE CASCADE,
    model text NOT NULL,
    starter boolean NOT NULL,
    from_year double precision NOT NULL
);

-- As shakemap_cell. A value is null where the cell's curve never reaches the probability.
CREATE TABLE yure.hazard_cell (
    run_id integer NOT NULL,
    mesh_column integer NOT NULL,
    mesh_row integer NOT NULL,
    avs30 real NOT NULL,
    amplification real NOT NULL,
    intensity_3in30 real,
    intensity_6in30 real,
    intensity_2in50 real,
    intensity_5in50 real,
    intensity_10in50 real,
    intensity_39in50 real,
    pgv_3in30 real,
    pgv_6in30 real,
    pgv_2in50 real,
    pgv_5in50 real,
    pgv_10in50 real,
    pgv_39in50 real,
    probability_5lower real,
    probability_5upper real,
    probability_6lower real,
    probability_6upper real,
    source_group real,
    code text COLLATE "C" NOT NULL
) PARTITION BY LIST (run_id);

-- The identified sources of a run's model.
CREATE TABLE yure.fault (
    fid bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
    run_id integer NOT NULL REFERENCES yure.run ON DELETE CASCADE,
    source text NOT NULL,
    source_name text NOT NULL,
    source_group text NOT NULL,
    mw real NOT NULL,
    probability_30 real NOT NULL,
    geom geometry(MultiLineString, 6668) NOT NULL
);
CREATE INDEX ON yure.fault (run_id);

CREATE TABLE yure.epicentres (
    fid integer PRIMARY KEY,
    year integer NOT NULL,
    place text NOT NULL,
    magnitude real NOT NULL,
    geom geometry(Point, 6668) NOT NULL
);

-- The imported source model, as the files it came in.
CREATE TABLE yure.source_file (
    name text PRIMARY KEY,
    content bytea NOT NULL
);

CREATE VIEW yure.hazard_mesh AS
SELECT c.code, c.run_id, r.name AS run, h.from_year,
       c.intensity_3in30, c.intensity_6in30, c.intensity_2in50, c.intensity_5in50,
       c.intensity_10in50, c.intensity_39in50, c.pgv_3in30, c.pgv_6in30,
       c.pgv_2in50, c.pgv_5in50, c.pgv_10in50, c.pgv_39in50,
       c.probability_5lower, c.probability_5upper, c.probability_6lower, c.probability_6upper,
       (ARRAY['major-fault', 'other-fault', 'nankai', 'offshore', 'crustal-background', 'pacific-background',
           'philippine-sea-background'])[c.source_group::integer] AS source_group,
       c.amplification, c.avs30, yure.cell_polygon(c.mesh_column, c.mesh_row) AS geom
FROM yure.hazard_cell c
LEFT JOIN yure.run r ON r.id = c.run_id
LEFT JOIN yure.hazard_run h ON h.run_id = c.run_id;

CREATE VIEW yure.faults AS
SELECT r.name AS run, h.model, h.from_year, f.*
FROM yure.fault f
JOIN yure.run r ON r.id = f.run_id
JOIN yure.hazard_run h ON h.run_id = f.run_id;

INSERT INTO yure.gt_pk_metadata (table_schema, table_name, pk_column) VALUES
    ('yure', 'hazard_mesh', 'code'),
    ('yure', 'faults', 'fid');
