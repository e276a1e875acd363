ALTER TABLE "returns" ADD COLUMN "return_address" jsonb;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "customer_email" text;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "renewals_paused_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "paused_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "skipped_renewal_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "is_period_paid_back" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "balance" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "credit_withdrawn" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "recovers_credit_from" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "reserved" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "shortfall" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "weight_grams" integer;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "bills_goods_in_full" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "unshipped" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "coupons" ADD COLUMN "duration" text;--> statement-breakpoint
ALTER TABLE "coupons" ADD COLUMN "duration_in_months" integer;--> statement-breakpoint
ALTER TABLE "order_items" ADD COLUMN "shipped" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "order_items" ADD COLUMN "cancelled" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "order_items" ADD COLUMN "restocked_unshipped" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "order_items" ADD COLUMN "reserved" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "pickup_contact" jsonb;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_adjustment" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_out_of_stock" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "credit_spent" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "note" text;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "shipments" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "shipping_rates" ADD COLUMN "extra_item_amount" bigint;--> statement-breakpoint
ALTER TABLE "shipping_rates" ADD COLUMN "max_weight_grams" integer;--> statement-breakpoint
ALTER TABLE "shipping_rates" ADD COLUMN "min_delivery_days" integer;--> statement-breakpoint
ALTER TABLE "shipping_rates" ADD COLUMN "max_delivery_days" integer;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "return_address" jsonb;--> statement-breakpoint
CREATE INDEX "order_items_without_stock" ON "order_items" USING btree ("variant_id") WHERE not "order_items"."took_stock" and "order_items"."quantity" > "order_items"."shipped" + "order_items"."cancelled" and "order_items"."is_physical";--> statement-breakpoint
-- Items that were refunded before an order left the shop never shipped.
UPDATE refunds SET unshipped = (
  SELECT coalesce(jsonb_agg(line || jsonb_build_object('cancelled', line -> 'quantity')), '[]')
  FROM jsonb_array_elements(refunds.lines) AS line
  JOIN order_items ON order_items.id = line ->> 'itemId' AND order_items.is_physical)
FROM seller_orders so
WHERE so.id = refunds.seller_order_id AND refunds.status <> 'failed' AND refunds.lines <> '[]'
  AND (so.fulfilment IN ('unfulfilled', 'ready_for_pickup', 'cancelled')
    OR refunds.created_at < CASE WHEN so.delivery ->> 'kind' = 'shipping'
      THEN coalesce(so.dispatched_at, so.delivered_at) ELSE so.delivered_at END);--> statement-breakpoint
UPDATE order_items SET cancelled = refunded.units, restocked_unshipped = least(restocked, refunded.restocked_units)
FROM (
  SELECT line ->> 'itemId' AS item_id, sum((line ->> 'quantity')::int) AS units,
    coalesce(sum((line ->> 'quantity')::int) FILTER (WHERE restock), 0) AS restocked_units
  FROM refunds, jsonb_array_elements(unshipped) AS line GROUP BY 1) AS refunded
WHERE order_items.id = refunded.item_id;--> statement-breakpoint
-- An order that was charged back in full before it shipped is cancelled.
UPDATE seller_orders SET fulfilment = 'cancelled',
  cancelled_at = (SELECT max(created_at) FROM disputes WHERE payment_id = seller_orders.payment_id)
WHERE fulfilment IN ('unfulfilled', 'ready_for_pickup') AND delivery IS NOT NULL
  AND disputed > 0 AND refunded + disputed >= total
  AND EXISTS (SELECT FROM disputes WHERE payment_id = seller_orders.payment_id AND status = 'lost');--> statement-breakpoint
UPDATE order_items SET restocked_unshipped = restocked,
  cancelled = CASE WHEN so.fulfilment = 'cancelled' THEN quantity ELSE greatest(cancelled, restocked) END
FROM seller_orders so
WHERE so.id = seller_order_id AND is_physical
  AND (so.fulfilment = 'cancelled' OR so.fulfilment IN ('unfulfilled', 'ready_for_pickup') AND restocked > 0);--> statement-breakpoint
UPDATE order_items SET shipped = quantity - cancelled
FROM seller_orders so
WHERE so.id = seller_order_id AND is_physical AND so.fulfilment IN ('shipped', 'delivered');--> statement-breakpoint
-- An order that has already shipped went out as one shipment.
UPDATE seller_orders SET shipments = jsonb_build_array(jsonb_build_object(
  'id', 'shipment_' || split_part(id, '_', 2),
  'lines', (
    SELECT coalesce(jsonb_agg(jsonb_build_object('itemId', item.id, 'quantity', item.shipped) ORDER BY item.id), '[]')
    FROM order_items item WHERE item.seller_order_id = seller_orders.id AND item.shipped > 0),
  'tracking', tracking,
  'createdAt', to_char(dispatched_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')))
WHERE dispatched_at IS NOT NULL AND delivery ->> 'kind' = 'shipping';--> statement-breakpoint
-- Open checkouts, and goods that are still at the shop, are reserved.
UPDATE order_items SET reserved = quantity - shipped - cancelled
FROM seller_orders so JOIN payments ON payments.id = so.payment_id
WHERE so.id = seller_order_id AND took_stock
  AND (payments.status IN ('awaiting_payment', 'processing') OR payments.status = 'paid' AND is_physical);--> statement-breakpoint
UPDATE variants SET reserved = items.units
FROM (SELECT variant_id, sum(reserved) AS units FROM order_items WHERE reserved > 0 GROUP BY 1) AS items
WHERE variants.id = items.variant_id;--> statement-breakpoint
-- A subscription that has changed plans or is paused is synced once. That reads its credit, dates
-- its pause, and closes the free plan changes that were stored as orders to fulfil.
UPDATE "subscriptions" SET "next_check_at" = now(), "waiting_since" = now()
WHERE jsonb_array_length("plans") > 1 OR "renewals_paused";
