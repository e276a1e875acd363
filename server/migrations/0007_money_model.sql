-- Every stored amount is in the marketplace's currency. A default fills the new columns without an
-- update, which the ledger would refuse.
DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['orders', 'payments', 'transfers', 'open_debts', 'ledger_entries'] LOOP
    EXECUTE format('ALTER TABLE %I ADD COLUMN currency text NOT NULL DEFAULT %L',
      name, coalesce((SELECT currency FROM marketplace_settings), 'usd'));
    EXECUTE format('ALTER TABLE %I ALTER COLUMN currency DROP DEFAULT', name);
  END LOOP;
END $$;
--> statement-breakpoint
ALTER TABLE payments ADD COLUMN provider text, ADD COLUMN flow text;
--> statement-breakpoint
UPDATE payments SET
  provider = CASE method WHEN 'stripe' THEN 'stripe' ELSE 'manual' END,
  flow = CASE WHEN method <> 'stripe' THEN 'offline' WHEN stripe_account_id IS NULL THEN 'platform' ELSE 'direct' END;
--> statement-breakpoint
ALTER TABLE payments ALTER COLUMN provider SET NOT NULL, ALTER COLUMN flow SET NOT NULL;
--> statement-breakpoint
UPDATE transfers SET status = 'deferred' WHERE status = 'held';
--> statement-breakpoint
-- A debt includes the parts that unpaid checkouts and unsent reversals have reserved.
INSERT INTO open_debts (seller_id, amount, currency)
SELECT seller_id, sum(amount), currency FROM (
  SELECT seller_id, withheld AS amount, currency FROM seller_orders JOIN payments ON payments.id = payment_id
  WHERE status IN ('awaiting_payment', 'processing') AND withheld <> 0
  UNION ALL
  SELECT seller_id, amount, currency FROM transfers WHERE kind = 'reversal' AND status = 'owed'
) reserved GROUP BY seller_id, currency
ON CONFLICT (seller_id) DO UPDATE SET amount = open_debts.amount + excluded.amount;
--> statement-breakpoint
ALTER TABLE seller_orders ADD COLUMN amount_lines jsonb NOT NULL DEFAULT '[]', ADD COLUMN buyer_fee bigint NOT NULL DEFAULT 0,
  ADD COLUMN reversed_lines jsonb NOT NULL DEFAULT '[]'::jsonb;
--> statement-breakpoint
ALTER TABLE refunds ADD COLUMN amount_lines jsonb NOT NULL DEFAULT '[]', ADD COLUMN buyer_fee bigint NOT NULL DEFAULT 0;
--> statement-breakpoint
ALTER TABLE dispute_shares ADD COLUMN amount_lines jsonb NOT NULL DEFAULT '[]', ADD COLUMN buyer_fee bigint NOT NULL DEFAULT 0;
--> statement-breakpoint
UPDATE seller_orders sold SET amount_lines = (
  SELECT coalesce(jsonb_agg(
    jsonb_build_object('type', type, 'itemId', item_id, 'amount', amount) || CASE type
      WHEN 'tax' THEN jsonb_build_object('percent', sold.tax_rate -> 'percent', 'isIncluded', sold.tax_included > 0, 'collectedBy', 'seller')
      ELSE '{}' END), '[]')
  FROM (
    SELECT line.type, item.id AS item_id, line.amount FROM order_items item, LATERAL (VALUES
      ('goods', item.unit_price * item.quantity), ('discount', item.discount), ('tax', item.tax), ('commission', item.commission)
    ) line (type, amount) WHERE item.seller_order_id = sold.id
    UNION ALL VALUES
      ('shipping', NULL, sold.shipping),
      ('tax', NULL, sold.tax - (SELECT sum(item.tax)::bigint FROM order_items item WHERE item.seller_order_id = sold.id)),
      ('promotion', NULL, sold.platform_funded)
  ) line WHERE amount > 0);
--> statement-breakpoint
-- Refunds and chargebacks get their lines by the rule that new ones follow: from the items and
-- shipping that they name, then from the rest in proportion. The arrays run parallel to a seller
-- order's lines. A sign is -1 for a discount, 0 for included tax, and otherwise 1.
CREATE FUNCTION scale_amounts(amounts bigint[], signs int[], wanted numeric) RETURNS bigint[] LANGUAGE sql AS $$
  WITH whole AS (
    SELECT *, sum(amount * sign) OVER () AS net, sum(amount) FILTER (WHERE sign = 1) OVER () AS gross,
      sum(amount) FILTER (WHERE sign = 1) OVER (ORDER BY n) AS so_far
    FROM unnest(amounts, signs) WITH ORDINALITY AS line (amount, sign, n)
  ), scaled AS (
    SELECT *, round(amount * wanted / nullif(net, 0)) AS share,
      wanted + coalesce(sum(round(amount * wanted / nullif(net, 0))) FILTER (WHERE sign = -1) OVER (), 0) AS charged
    FROM whole
  )
  SELECT array_agg((CASE WHEN net = wanted THEN amount WHEN sign < 1 THEN share
    ELSE round(charged * so_far / gross) - round(charged * (so_far - amount) / gross) END)::bigint ORDER BY n)
  FROM scaled
$$;
--> statement-breakpoint
CREATE FUNCTION take_amounts(own bigint[], others bigint[], signs int[], wanted bigint) RETURNS bigint[] LANGUAGE sql AS $$
  SELECT CASE WHEN wanted <= in_own THEN scale_amounts(own, signs, wanted) WHEN in_others <= 0 THEN own
    ELSE ARRAY(SELECT a + b FROM unnest(own, scale_amounts(others, signs, least(wanted - in_own, in_others))) AS pair (a, b)) END
  FROM (SELECT sum(a * sign) AS in_own, sum(b * sign) AS in_others FROM unnest(own, others, signs) AS line (a, b, sign)) net
$$;
--> statement-breakpoint
CREATE FUNCTION add_amount_lines(lines jsonb, more jsonb) RETURNS jsonb LANGUAGE sql AS $$
  SELECT coalesce(jsonb_agg(line || jsonb_build_object('amount', amount)), '[]') FROM (
    SELECT line - 'amount' AS line, sum((line ->> 'amount')::bigint) AS amount FROM jsonb_array_elements(lines || more) line GROUP BY 1
  ) sums WHERE amount > 0
$$;
--> statement-breakpoint
DO $$
DECLARE
  clawback record;
  found_lines jsonb;
BEGIN
  FOR clawback IN
    SELECT * FROM (
      SELECT id, seller_order_id, amount, commission, platform_funded, lines AS items, shipping > 0 AS has_shipping, status <> 'failed' AS counts FROM refunds
      UNION ALL
      SELECT id, seller_order_id, amount, commission, platform_funded, '[]', false, NOT is_given_back FROM dispute_shares
    ) every_one ORDER BY counts, split_part(id, '_', 2)
  LOOP
    WITH charged AS (
      SELECT n, line, (line ->> 'amount')::bigint AS amount,
        CASE WHEN line ->> 'type' IN ('commission', 'promotion') THEN line ->> 'type' ELSE 'price' END AS part,
        CASE WHEN line ->> 'type' = 'discount' THEN -1 WHEN line ->> 'isIncluded' = 'true' THEN 0 ELSE 1 END AS sign,
        coalesce((SELECT (back ->> 'amount')::bigint FROM jsonb_array_elements(reversed_lines) back WHERE back - 'amount' = line - 'amount'), 0) AS reversed
      FROM seller_orders, jsonb_array_elements(amount_lines) WITH ORDINALITY AS lines (line, n) WHERE id = clawback.seller_order_id
    ), named AS (
      SELECT *, least(amount - reversed, CASE WHEN line ->> 'itemId' IS NULL THEN amount * (clawback.has_shipping AND part = 'price')::int
        ELSE coalesce((SELECT round(amount * (units ->> 'quantity')::numeric / quantity)
          FROM jsonb_array_elements(clawback.items) units JOIN order_items ON id = units ->> 'itemId' WHERE id = line ->> 'itemId'), 0) END)::bigint AS own
      FROM charged
    ), parts AS (
      SELECT part, array_agg(line ORDER BY n) AS lines, array_agg(sign ORDER BY n) AS signs, take_amounts(
        array_agg(own ORDER BY n), array_agg(amount - reversed - own ORDER BY n), array_agg(sign ORDER BY n),
        CASE part WHEN 'price' THEN clawback.amount WHEN 'commission' THEN clawback.commission ELSE clawback.platform_funded END) AS amounts
      FROM named GROUP BY part
    )
    SELECT add_amount_lines(coalesce(jsonb_agg(line || jsonb_build_object('amount', amount)), '[]'), jsonb_build_array(jsonb_build_object(
      'type', 'excess', 'itemId', NULL, 'amount', clawback.amount - coalesce(sum(amount * sign) FILTER (WHERE part = 'price'), 0))))
    INTO found_lines FROM parts, unnest(lines, amounts, signs) AS taken (line, amount, sign);

    UPDATE refunds SET amount_lines = found_lines WHERE id = clawback.id;
    UPDATE dispute_shares SET amount_lines = found_lines WHERE id = clawback.id;
    UPDATE seller_orders SET reversed_lines = add_amount_lines(reversed_lines, found_lines) WHERE id = clawback.seller_order_id AND clawback.counts;
  END LOOP;
END $$;
--> statement-breakpoint
DROP FUNCTION add_amount_lines, take_amounts, scale_amounts;
--> statement-breakpoint
ALTER TABLE seller_orders ALTER COLUMN amount_lines DROP DEFAULT, ALTER COLUMN buyer_fee DROP DEFAULT,
  DROP COLUMN commission_returned, DROP COLUMN funding_returned;
--> statement-breakpoint
ALTER TABLE refunds ALTER COLUMN amount_lines DROP DEFAULT, ALTER COLUMN buyer_fee DROP DEFAULT;
--> statement-breakpoint
ALTER TABLE dispute_shares ALTER COLUMN amount_lines DROP DEFAULT, ALTER COLUMN buyer_fee DROP DEFAULT;
--> statement-breakpoint
ALTER TABLE order_items DROP COLUMN tax, DROP COLUMN commission;
--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'buyer_fees';
--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'plan_fees';
--> statement-breakpoint
CREATE TABLE "freezes" (
	"subject_id" text PRIMARY KEY NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "seller_plan_payments" (
	"stripe_invoice_id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"stripe_charge_id" text,
	CONSTRAINT "seller_plan_stripe_charge" UNIQUE("stripe_charge_id")
);
--> statement-breakpoint
CREATE TABLE "seller_plan_subscriptions" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"terms_id" text NOT NULL,
	"pending_terms_id" text,
	"status" text DEFAULT 'awaiting_payment' NOT NULL,
	"stripe_session_id" text,
	"stripe_subscription_id" text,
	"stripe_customer_id" text,
	"current_period_end" timestamp with time zone,
	"cancel_at" timestamp with time zone,
	"grace_ends_at" timestamp with time zone,
	"invoice_url" text,
	"changing_since" timestamp with time zone,
	"sync_sequence" bigint DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"waiting_since" timestamp with time zone NOT NULL,
	"next_check_at" timestamp with time zone,
	CONSTRAINT "seller_plan_stripe_session" UNIQUE("stripe_session_id"),
	CONSTRAINT "seller_plan_stripe_subscription" UNIQUE("stripe_subscription_id")
);
--> statement-breakpoint
CREATE TABLE "seller_plan_terms" (
	"id" text PRIMARY KEY NOT NULL,
	"plan_id" text NOT NULL,
	"price" bigint NOT NULL,
	"interval" text NOT NULL,
	"commission_percent" numeric(7, 4) NOT NULL,
	"product_limit" integer,
	"is_current" boolean DEFAULT true NOT NULL,
	"stripe_price_id" text
);
--> statement-breakpoint
CREATE TABLE "seller_plans" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"is_retired" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "holds" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"released_at" timestamp with time zone,
	"release_after_days" integer DEFAULT 3 NOT NULL,
	"cancellation_warned_at" timestamp with time zone,
	"expiry_warned_at" timestamp with time zone,
	"waiting_since" timestamp with time zone NOT NULL,
	"next_check_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "seller_orders" DROP CONSTRAINT "shares_add_up";
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "commission_fixed" bigint DEFAULT 0 NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "commission_minimum" bigint DEFAULT 0 NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "buyer_fee_percent" numeric(7, 4) DEFAULT 0 NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "buyer_fee_fixed" bigint DEFAULT 0 NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "holds_funds" boolean DEFAULT false NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "release_after_days" integer DEFAULT 3 NOT NULL;
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "default_product_limit" integer;
--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_protected" boolean DEFAULT false NOT NULL;
--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "handling_days" integer;
--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_delivery_assumed" boolean DEFAULT false NOT NULL;
--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "received_at" timestamp with time zone;
--> statement-breakpoint
ALTER TABLE "commission_rates" ADD COLUMN "fixed" bigint;
--> statement-breakpoint
ALTER TABLE "commission_rates" ADD COLUMN "minimum" bigint;
--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "handling_days" integer;
--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "plan_commission_percent" numeric(7, 4);
--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "plan_product_limit" integer;
--> statement-breakpoint
ALTER TABLE "seller_plan_payments" ADD CONSTRAINT "seller_plan_payments_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_terms_id_seller_plan_terms_id_fk" FOREIGN KEY ("terms_id") REFERENCES "public"."seller_plan_terms"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_pending_terms_id_seller_plan_terms_id_fk" FOREIGN KEY ("pending_terms_id") REFERENCES "public"."seller_plan_terms"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "seller_plan_terms" ADD CONSTRAINT "seller_plan_terms_plan_id_seller_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."seller_plans"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_id_seller_orders_id_fk" FOREIGN KEY ("id") REFERENCES "public"."seller_orders"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "holds" ADD CONSTRAINT "holds_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
CREATE INDEX "seller_plan_payments_seller_id_index" ON "seller_plan_payments" USING btree ("seller_id");
--> statement-breakpoint
CREATE UNIQUE INDEX "one_plan_per_shop" ON "seller_plan_subscriptions" USING btree ("seller_id") WHERE status <> 'ended';
--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_seller_id_id_index" ON "seller_plan_subscriptions" USING btree ("seller_id","id");
--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_stripe_customer_id_index" ON "seller_plan_subscriptions" USING btree ("stripe_customer_id");
--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_next_check_at_index" ON "seller_plan_subscriptions" USING btree ("next_check_at") WHERE "seller_plan_subscriptions"."next_check_at" is not null;
--> statement-breakpoint
CREATE UNIQUE INDEX "one_current_terms_per_plan" ON "seller_plan_terms" USING btree ("plan_id") WHERE is_current;
--> statement-breakpoint
CREATE INDEX "holds_seller_id_id_index" ON "holds" USING btree ("seller_id","id");
--> statement-breakpoint
CREATE INDEX "holds_unreleased" ON "holds" USING btree ("id") WHERE "holds"."released_at" is null;
--> statement-breakpoint
CREATE INDEX "holds_next_check_at_index" ON "holds" USING btree ("next_check_at") WHERE "holds"."next_check_at" is not null;
--> statement-breakpoint
CREATE INDEX "seller_orders_withholding" ON "seller_orders" USING btree ("seller_id") WHERE "seller_orders"."withheld" <> 0 and "seller_orders"."paid_at" is null;
--> statement-breakpoint
CREATE INDEX "seller_orders_dispatched_at_index" ON "seller_orders" USING btree ("dispatched_at") WHERE "seller_orders"."fulfilment" in ('shipped', 'ready_for_pickup');
--> statement-breakpoint
CREATE INDEX "transfers_unsent" ON "transfers" USING btree ("seller_id") WHERE "transfers"."status" in ('owed', 'deferred');
--> statement-breakpoint
ALTER TABLE "seller_orders" ADD CONSTRAINT "shares_add_up" CHECK ("seller_orders"."seller_share" + "seller_orders"."commission" + "seller_orders"."buyer_fee" - "seller_orders"."platform_funded" = "seller_orders"."total");
