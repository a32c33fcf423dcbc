-- The bundled outlines, for drawing.
CREATE TABLE yure.prefecture (
    code text COLLATE "C" PRIMARY KEY,
    name text NOT NULL,
    name_en text NOT NULL,
    geom geometry(MultiPolygon, 6668) NOT NULL
);

CREATE VIEW yure.prefectures AS
SELECT code, name, name_en, ST_Multi(ST_Boundary(geom))::geometry(MultiLineString, 6668) AS geom FROM yure.prefecture;

CREATE VIEW yure.municipalities AS
SELECT code, name, ST_Multi(ST_Boundary(geom))::geometry(MultiLineString, 6668) AS geom FROM yure.municipality;

-- Stands for the imports that an impact is worked out from.
CREATE VIEW yure.impact_basis AS
SELECT coalesce(string_agg(name || ' ' || extract(epoch FROM changed_at), ', ' ORDER BY name), '') AS imports
FROM yure.data_set
WHERE name IN ('population', 'boundaries')
   OR (name = 'ground' AND (EXISTS (SELECT FROM yure.census) OR EXISTS (SELECT FROM yure.municipality)));

-- Unlike its run, an impact is made anew when other population or boundaries are imported. The box is the strongly shaken area.
CREATE TABLE yure.impact (
    run_id integer PRIMARY KEY REFERENCES yure.run ON DELETE CASCADE,
    imports text NOT NULL,
    west integer NOT NULL,
    south integer NOT NULL,
    east integer NOT NULL,
    north integer NOT NULL
);

-- A code of two digits is a prefecture's, and 00000 is everybody outside the boundaries. exposed and expected have a
-- figure for each class from 5 Lower to 7.
CREATE TABLE yure.impact_area (
    run_id integer REFERENCES yure.impact ON DELETE CASCADE,
    code text COLLATE "C",
    name text NOT NULL,
    name_en text NOT NULL,
    lon double precision NOT NULL,
    lat double precision NOT NULL,
    rank integer,
    intensity_class text,
    max_observed_class text,
    max_observed_intensity real,
    max_estimated_intensity real,
    stations integer NOT NULL,
    stations_silent integer NOT NULL,
    population integer,
    population_whole boolean NOT NULL,
    population_unmapped integer,
    exposed integer[],
    expected integer[],
    PRIMARY KEY (run_id, code)
);

CREATE VIEW yure.impact_figures AS
SELECT a.code, a.name, a.name_en, a.run_id, r.name AS run, e.basis, a.rank, a.intensity_class,
       (ARRAY[0, 0.5, 1.5, 2.5, 3.5, 4.5, 5, 5.5, 6, 6.5]::real[])[
           array_position(ARRAY['0', '1', '2', '3', '4', '5-', '5+', '6-', '6+', '7'], a.intensity_class)] AS class_from,
       a.max_observed_class, a.max_observed_intensity, a.max_estimated_intensity, a.stations, a.stations_silent,
       a.population, CASE WHEN a.population IS NULL THEN 'none' WHEN a.population_whole THEN 'whole' ELSE 'partial' END AS census,
       a.population_unmapped,
       exposed[1] AS exposed_5lower, exposed[2] AS exposed_5upper, exposed[3] AS exposed_6lower,
       exposed[4] AS exposed_6upper, exposed[5] AS exposed_7,
       expected[1] AS expected_5lower, expected[2] AS expected_5upper, expected[3] AS expected_6lower,
       expected[4] AS expected_6upper, expected[5] AS expected_7,
       a.lon, a.lat
FROM yure.impact_area a
JOIN yure.run r ON r.id = a.run_id
JOIN yure.event e ON e.run_id = a.run_id
WHERE a.rank IS NOT NULL;

-- One with no imported boundary is a box of about 4 km round its centre.
CREATE VIEW yure.impact_municipalities AS
SELECT f.*, p.name AS prefecture,
       coalesce(m.geom, ST_Multi(ST_Expand(ST_SetSRID(ST_Point(lon, lat), 6668), 0.022, 0.018)))::geometry(MultiPolygon, 6668) AS geom
FROM yure.impact_figures f
LEFT JOIN yure.municipality m USING (code)
LEFT JOIN yure.prefecture p ON p.code = left(f.code, 2)
WHERE length(f.code) = 5;

CREATE VIEW yure.impact_prefectures AS
SELECT f.*, p.geom FROM yure.impact_figures f JOIN yure.prefecture p USING (code);

-- log10 of what the ground adds to PGA over bedrock of 700 m/s, as in the class Amplification.
CREATE FUNCTION yure.pga_gain(avs30 float8, surface_pgv float8) RETURNS float8
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN log(least(1500, greatest(100, avs30)) / 700) * CASE
    WHEN 0.004 * surface_pgv / least(1500, greatest(100, avs30)) < 3e-4 THEN -0.773
    ELSE least(0, 2.042 + 0.799 * log(0.004 * surface_pgv / least(1500, greatest(100, avs30)))) END;

-- PGA at the surface, taken down to engineering bedrock of 400 m/s, on which a level-1 motion is given.
CREATE FUNCTION yure.bedrock_pga(pga float8, pgv float8, avs30 float8) RETURNS real
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pga * 10 ^ (yure.pga_gain(400, pgv * (least(1500, greatest(100, avs30)) / 400) ^ 0.852) - yure.pga_gain(avs30, pgv));

-- As district_shaking. MLIT's ports are in district_cell too, numbered from 1000001.
CREATE FUNCTION yure.port_motion(port integer, run integer)
RETURNS TABLE (cells integer, metres integer, intensity real, pga real, pgv real, si real, mean_intensity real, mean_pga real, pga_bedrock real)
LANGUAGE plpgsql STABLE ROWS 1 SET jit = off SET enable_sort = off AS $$
BEGIN
    RETURN QUERY
    SELECT count(*)::integer, min(n.metres), max(n.intensity), max(n.pga), max(n.pgv), max(n.si),
           avg(n.intensity)::real, avg(n.pga)::real, max(yure.bedrock_pga(n.pga, n.pgv, n.avs30))
    FROM (SELECT d.metres, c.*
          FROM yure.district_cell d,
               LATERAL (SELECT * FROM yure.shakemap_cell s WHERE s.run_id = run AND s.code = d.code LIMIT 1) c
          WHERE d.district_no = port
          ORDER BY d.metres FETCH FIRST 1 ROW WITH TIES) n;
END
$$;

-- pga_ratio set PGA at the surface against a value on bedrock. Both are now on bedrock.
CREATE OR REPLACE VIEW yure.port_districts AS
SELECT district_no, name, name_en, located_by, published_pga, published_psi, yure_pga, yure_psi, yure_basis, yure_run,
       run_id, run, basis, intensity, intensity_class, pga, pgv, si, mean_intensity, mean_pga, cells, cell_distance_m,
       pga_ratio, hazard_run, intensity_10in50, pgv_10in50, probability_6lower, geom,
       CASE WHEN pga_ratio IS NOT NULL
            THEN rank() OVER (PARTITION BY run_id ORDER BY pga_ratio DESC NULLS LAST)::integer END AS inspection_rank,
       pga_bedrock
FROM (
    SELECT d.district_no, d.name, d.name_en, d.located_by, d.published_pga, d.published_psi,
           m.pga AS yure_pga, m.psi AS yure_psi, m.basis AS yure_basis, m.run AS yure_run,
           choice.id AS run_id, r.name AS run, e.basis,
           s.intensity, yure.intensity_class(s.intensity) AS intensity_class, s.pga, s.pgv, s.si,
           s.mean_intensity, s.mean_pga, coalesce(s.cells, 0) AS cells, s.metres AS cell_distance_m,
           s.pga_bedrock, s.pga_bedrock / coalesce(d.published_pga, m.pga) AS pga_ratio,
           h.run AS hazard_run, h.intensity_10in50, h.pgv_10in50, h.probability_6lower,
           d.geom
    FROM yure.district d
    CROSS JOIN (SELECT run_id AS id FROM yure.event UNION ALL SELECT 0) choice
    LEFT JOIN yure.run r ON r.id = choice.id
    LEFT JOIN yure.event e ON e.run_id = choice.id
    LEFT JOIN LATERAL (
        SELECT * FROM yure.port_motion(d.district_no, r.id) WHERE yure.reaches(r, d) OFFSET 0
    ) s ON true
    -- A result from the site's own data is not displaced by a later screening estimate.
    LEFT JOIN LATERAL (
        SELECT pga, psi, CASE WHEN screening THEN 'screening estimate' ELSE 'site-specific' END AS basis, name AS run
        FROM yure.district_motion JOIN yure.run ON id = run_id
        WHERE district_no = d.district_no ORDER BY screening, run_id DESC LIMIT 1
    ) m ON true
    LEFT JOIN LATERAL (
        SELECT latest.name AS run, own.*
        FROM (SELECT id, name FROM yure.run z WHERE kind = 'hazard' AND yure.reaches(z, d) ORDER BY id DESC LIMIT 1) latest,
             yure.district_hazard(d.district_no, latest.id) own
    ) h ON true
) q;

CREATE OR REPLACE VIEW yure.port_shaking AS
SELECT district_no, name, name_en, located_by, published_pga, published_psi, yure_pga, yure_psi, yure_basis, yure_run,
       run_id, run, basis, intensity, intensity_class, pga, pgv, si, mean_intensity, mean_pga, cells, cell_distance_m,
       pga_ratio, hazard_run, intensity_10in50, pgv_10in50, probability_6lower, geom, inspection_rank,
       max(pga_ratio) OVER (PARTITION BY run_id, geom) AS worst_ratio_here, pga_bedrock
FROM yure.port_districts WHERE pga_ratio IS NOT NULL;

CREATE OR REPLACE VIEW yure.port_areas AS
SELECT p.district_no, p.name, p.name_en, p.published_pga, p.published_psi, p.yure_pga, p.yure_psi, p.yure_basis, p.yure_run,
       p.run_id, p.run, p.basis, p.intensity, p.intensity_class, p.pga, p.pgv, p.si, p.mean_intensity, p.mean_pga,
       p.cells, p.cell_distance_m, p.pga_ratio, p.inspection_rank,
       p.hazard_run, p.intensity_10in50, p.pgv_10in50, p.probability_6lower, d.area AS geom, p.pga_bedrock
FROM yure.port_districts p
JOIN yure.district d USING (district_no)
WHERE d.area IS NOT NULL;

-- The districts, and those of MLIT's ports that no district stands for. Every port has an intensity and a PGV, so they go by
-- the class, then by whether level 1 was passed, then by intensity to a tenth, and then by PGV.
CREATE VIEW yure.impact_ports AS
SELECT row_number() OVER (
           PARTITION BY run_id
           ORDER BY width_bucket(intensity, ARRAY[0.5, 1.5, 2.5, 3.5, 4.5, 5.0, 5.5, 6.0, 6.5]::real[]) DESC,
                    CASE WHEN pga_ratio >= 1 THEN pga_ratio END DESC NULLS LAST,
                    floor(10 * intensity) DESC, pgv DESC, pga_ratio DESC NULLS LAST, port_no)::integer AS rank,
       q.*
FROM (
    SELECT district_no AS port_no, district_no, name, name_en, '' AS port_class, run_id, run, basis, intensity, intensity_class,
           pgv, pga, pga_bedrock, coalesce(published_pga, yure_pga) AS level1_pga, pga_ratio, geom
    FROM yure.port_districts WHERE intensity IS NOT NULL
    UNION ALL
    SELECT 1000000 + h.id, NULL, h.name, '', h.rank, r.id, r.name, e.basis, s.intensity, yure.intensity_class(s.intensity),
           s.pgv, s.pga, s.pga_bedrock, NULL, NULL, h.geom
    FROM yure.run r
    JOIN yure.event e ON e.run_id = r.id
    JOIN yure.harbour h ON ST_Expand(h.geom, 0.04)
        && ST_MakeEnvelope(r.west / 320::float8, r.south / 480::float8, r.east / 320::float8, r.north / 480::float8, 6668),
    LATERAL (SELECT * FROM yure.port_motion(1000000 + h.id, r.id) OFFSET 0) s
    WHERE s.intensity IS NOT NULL
      AND NOT EXISTS (SELECT FROM yure.district d WHERE starts_with(d.name, h.name) AND ST_DWithin(d.geom, h.geom, 0.3))
) q;

INSERT INTO yure.gt_pk_metadata (table_schema, table_name, pk_column) VALUES
    ('yure', 'prefectures', 'code'),
    ('yure', 'municipalities', 'code'),
    ('yure', 'impact_municipalities', 'code'),
    ('yure', 'impact_prefectures', 'code'),
    ('yure', 'impact_ports', 'port_no');
