-- The run of each kind that DIM_RUN=main stands for.
--
-- Of the observed earthquakes in the 72 hours up to the newest, it is the one of the highest observed class, then of the
-- largest magnitude. Classes are compared, since JMA's reports have nothing finer. An earthquake that was mapped more than
-- once counts by its last map. For hazard it is the last map of all Japan. Failing those, it is the last run of the kind.
CREATE VIEW yure.main_run AS
WITH standing AS (
    SELECT r.*, v.event_id FROM yure.run r LEFT JOIN yure.event_version v ON v.run_id = r.id
    WHERE coalesce(v.status, 'current') = 'current'
), earthquake AS (
    SELECT DISTINCT ON (coalesce(s.event_id, extract(epoch FROM e.origin_time) || ST_AsText(e.geom)))
           e.run_id, e.origin_time, e.mw,
           coalesce(e.max_observed_class, yure.intensity_class(e.max_intensity)) AS class
    FROM standing s JOIN yure.event e ON e.run_id = s.id
    WHERE e.basis = 'observed'
    ORDER BY coalesce(s.event_id, extract(epoch FROM e.origin_time) || ST_AsText(e.geom)), e.run_id DESC
), main_shock AS (
    SELECT run_id FROM earthquake
    WHERE origin_time >= (SELECT max(origin_time) FROM earthquake) - interval '72 hours'
    -- The classes 5 and 6 of before 1996 count as their lower halves.
    ORDER BY array_position(ARRAY['0', '1', '2', '3', '4', '5-', '5+', '6-', '6+', '7'],
                            CASE WHEN class IN ('5', '6') THEN class || '-' ELSE class END) DESC NULLS LAST,
             mw DESC, origin_time DESC, run_id DESC
    LIMIT 1
)
SELECT DISTINCT ON (kind) kind, id AS run_id, name AS run
FROM standing
ORDER BY kind,
         id IN (SELECT run_id FROM main_shock)
             OR (kind = 'hazard' AND (west, south, east, north) = (122 * 320, 20 * 480, 154 * 320, 46 * 480)) DESC,
         id DESC;

-- main is a number because the two hosts write a boolean differently.
CREATE OR REPLACE VIEW yure.runs AS
SELECT r.id AS run_id, r.name AS run, r.kind, r.title,
       to_char(r.stored_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"') AS stored_at,
       (SELECT convert_from(f.content, 'UTF8') FROM yure.run_file f WHERE f.run_id = r.id AND f.name = 'summary.json') AS summary,
       ST_ExteriorRing(ST_MakeEnvelope(
           r.west / 320::float8, r.south / 480::float8, r.east / 320::float8, r.north / 480::float8, 6668))::geometry(LineString, 6668) AS geom,
       coalesce(v.status, 'current') AS status,
       CASE WHEN h.run_id IS NOT NULL AND h.intensity_relation IS NULL THEN 'intensities-too-high' ELSE '' END AS caution,
       (r.id IN (SELECT run_id FROM yure.main_run))::integer AS main
FROM yure.run r
LEFT JOIN yure.event_version v ON v.run_id = r.id
LEFT JOIN yure.hazard_run h ON h.run_id = r.id;
