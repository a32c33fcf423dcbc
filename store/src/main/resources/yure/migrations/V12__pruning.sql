-- Runs that the operator keeps from being pruned or deleted.
CREATE TABLE yure.pin (
    run_id integer PRIMARY KEY REFERENCES yure.run ON DELETE CASCADE
);

-- Every shake map that main_run has named. It cannot be worked out later, once other runs are gone.
-- Ids are never used again, and a foreign key could deadlock with a deletion.
CREATE TABLE yure.once_main (
    run_id integer PRIMARY KEY
);

CREATE FUNCTION yure.note_main() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    -- One commit at a time, so that each sees the one before.
    PERFORM pg_advisory_xact_lock(hashtext('yure.once_main'));
    INSERT INTO yure.once_main SELECT run_id FROM yure.main_run WHERE kind = 'shakemap' ON CONFLICT DO NOTHING;
    RETURN NULL;
END
$$;

-- At commit, when the run is whole.
CREATE CONSTRAINT TRIGGER note_main AFTER INSERT OR DELETE ON yure.run
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION yure.note_main();
CREATE CONSTRAINT TRIGGER note_main AFTER INSERT ON yure.cancellation
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION yure.note_main();

-- For the runs that are there already, the view is asked again and again as their earthquakes are taken away, the last
-- first. That is then rolled back. When a cancellation arrived is not known, so it is done both with and without them.
DO $$
DECLARE
    mains integer[] := ARRAY(SELECT run_id FROM yure.main_run WHERE kind = 'shakemap');
    cancelled boolean;
    last_run integer;
BEGIN
    FOREACH cancelled IN ARRAY ARRAY[true, false] LOOP
        BEGIN
            DELETE FROM yure.cancellation WHERE NOT cancelled;
            FOR last_run IN SELECT run_id FROM yure.event ORDER BY run_id DESC LOOP
                mains := mains || ARRAY(SELECT run_id FROM yure.main_run JOIN yure.event USING (run_id));
                DELETE FROM yure.event_report WHERE run_id = last_run;
                DELETE FROM yure.event WHERE run_id = last_run;
            END LOOP;
            RAISE SQLSTATE 'YU000';
        EXCEPTION WHEN SQLSTATE 'YU000' THEN
            NULL;
        END;
    END LOOP;
    INSERT INTO yure.once_main SELECT DISTINCT unnest(mains);
END
$$;
