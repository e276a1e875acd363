CREATE TABLE "ledger_days" (
	"seller_id" text NOT NULL,
	"day" date NOT NULL,
	"kind" text NOT NULL,
	"account" "ledger_account" NOT NULL,
	"amount" bigint NOT NULL,
	"lines" integer NOT NULL,
	"entries" integer NOT NULL,
	CONSTRAINT "ledger_days_seller_id_day_kind_account_pk" PRIMARY KEY("seller_id","day","kind","account")
);
--> statement-breakpoint
CREATE TABLE "unsummed_entries" (
	"entry_id" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "lowest_compare_at_price" bigint;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "lowest_interval" text;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "lowest_trial_days" integer;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "price_varies" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "ledger_days_day_index" ON "ledger_days" USING btree ("day");--> statement-breakpoint
UPDATE products SET
  lowest_compare_at_price = cheapest.compare_at_price,
  lowest_interval = cheapest.interval,
  lowest_trial_days = cheapest.trial_days,
  price_varies = cheapest.price < cheapest.highest
FROM (
  SELECT DISTINCT ON (product_id) *, max(price) OVER (PARTITION BY product_id) AS highest
  FROM variants WHERE NOT is_removed ORDER BY product_id, price, position
) cheapest
WHERE cheapest.product_id = products.id;
--> statement-breakpoint
-- The offset keeps PostgreSQL from starting at the ledger, which is large, rather than at the queue.
CREATE VIEW unsummed_lines AS
SELECT queued.entry_id, line.* FROM unsummed_entries queued, LATERAL (
  SELECT coalesce(seller_id, '') AS seller_id,
    (occurred_at AT TIME ZONE (SELECT time_zone FROM marketplace_settings))::date AS day,
    kind, account, amount, 1 AS lines, (row_number() OVER () = 1)::int AS entries
  FROM ledger_entries JOIN ledger_lines ON ledger_lines.entry_id = id
  WHERE id = queued.entry_id OFFSET 0
) line;
--> statement-breakpoint
CREATE VIEW ledger_sums AS
SELECT seller_id, day, kind, account, amount, lines, entries FROM ledger_days
UNION ALL
SELECT seller_id, day, kind, account, amount, lines, entries FROM unsummed_lines;
--> statement-breakpoint
CREATE FUNCTION ledger_queue_entry() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO unsummed_entries VALUES (NEW.id);
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER to_be_summed AFTER INSERT ON ledger_entries
FOR EACH ROW EXECUTE FUNCTION ledger_queue_entry();
--> statement-breakpoint
CREATE FUNCTION ledger_sum_anew() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM ledger_days;
  INSERT INTO unsummed_entries SELECT id FROM ledger_entries ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER days_have_moved AFTER UPDATE OF time_zone ON marketplace_settings
FOR EACH ROW WHEN (OLD.time_zone <> NEW.time_zone) EXECUTE FUNCTION ledger_sum_anew();
--> statement-breakpoint
INSERT INTO unsummed_entries SELECT id FROM ledger_entries;
