-- Checked at commit, when an entry and all its lines are in.
CREATE FUNCTION ledger_check_entry(checked_id text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  line_total bigint;
  lines_found bigint;
BEGIN
  SELECT coalesce(sum(amount), 0), count(*) INTO line_total, lines_found
  FROM ledger_lines WHERE entry_id = checked_id;

  IF line_total <> 0 OR lines_found = 0 THEN
    RAISE check_violation USING MESSAGE = format('Ledger entry %s does not balance.', checked_id);
  END IF;
  IF lines_found <> (SELECT line_count FROM ledger_entries WHERE id = checked_id) THEN
    RAISE check_violation USING MESSAGE = format('Ledger entry %s takes no further lines.', checked_id);
  END IF;
END $$;
--> statement-breakpoint
CREATE FUNCTION ledger_check_insert() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_TABLE_NAME = 'ledger_entries' THEN
    PERFORM ledger_check_entry(NEW.id);
  ELSE
    PERFORM ledger_check_entry(NEW.entry_id);
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE CONSTRAINT TRIGGER must_balance AFTER INSERT ON ledger_entries
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION ledger_check_insert();
--> statement-breakpoint
CREATE CONSTRAINT TRIGGER must_balance AFTER INSERT ON ledger_lines
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION ledger_check_insert();
--> statement-breakpoint
CREATE FUNCTION ledger_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE restrict_violation USING MESSAGE = 'The ledger is append-only: post a correcting entry.';
END $$;
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries
FOR EACH STATEMENT EXECUTE FUNCTION ledger_refuse_change();
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_lines
FOR EACH STATEMENT EXECUTE FUNCTION ledger_refuse_change();
