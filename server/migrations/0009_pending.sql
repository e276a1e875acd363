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
CREATE INDEX "order_items_without_stock" ON "order_items" USING btree ("variant_id") WHERE not "order_items"."took_stock" and "order_items"."quantity" > "order_items"."shipped" + "order_items"."cancelled" and "order_items"."is_physical";