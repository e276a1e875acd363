CREATE TABLE "product_counts" (
	"seller_id" text NOT NULL,
	"category_id" text,
	"total" integer NOT NULL,
	"published" integer NOT NULL
);
--> statement-breakpoint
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
CREATE INDEX "product_counts_seller_id_index" ON "product_counts" USING btree ("seller_id");--> statement-breakpoint
CREATE INDEX "product_counts_category_id_index" ON "product_counts" USING btree ("category_id");--> statement-breakpoint
CREATE INDEX "ledger_days_day_index" ON "ledger_days" USING btree ("day");--> statement-breakpoint
CREATE INDEX "products_seller_id_low_stock_at_index" ON "products" USING btree ("seller_id","low_stock_at");--> statement-breakpoint
CREATE INDEX "products_with_pictures" ON "products" USING btree ("seller_id","id") WHERE "products"."pictures" <> '[]';--> statement-breakpoint
CREATE INDEX "recurring_variants" ON "variants" USING btree ("product_id") WHERE "variants"."interval" is not null;--> statement-breakpoint
CREATE INDEX "variants_by_stock" ON "variants" USING btree ("stock","id") WHERE "variants"."stock" is not null;--> statement-breakpoint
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
--> statement-breakpoint
CREATE FUNCTION products_count_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'INSERT' THEN
    INSERT INTO product_counts
    VALUES (OLD.seller_id, OLD.category_id, -1, -(OLD.status = 'active' AND OLD.approval = 'approved')::int);
  END IF;
  IF TG_OP <> 'DELETE' THEN
    INSERT INTO product_counts
    VALUES (NEW.seller_id, NEW.category_id, 1, (NEW.status = 'active' AND NEW.approval = 'approved')::int);
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER counted AFTER INSERT OR DELETE ON products
FOR EACH ROW EXECUTE FUNCTION products_count_change();
--> statement-breakpoint
CREATE TRIGGER counted_anew AFTER UPDATE OF seller_id, category_id, status, approval ON products FOR EACH ROW
WHEN ((OLD.seller_id, OLD.category_id, OLD.status, OLD.approval)
  IS DISTINCT FROM (NEW.seller_id, NEW.category_id, NEW.status, NEW.approval))
EXECUTE FUNCTION products_count_change();
--> statement-breakpoint
INSERT INTO product_counts
SELECT seller_id, category_id, count(*), count(*) FILTER (WHERE status = 'active' AND approval = 'approved')
FROM products GROUP BY seller_id, category_id;
