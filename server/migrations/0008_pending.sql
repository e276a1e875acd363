CREATE TABLE "freezes" (
	"subject_id" text PRIMARY KEY NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "default_product_limit" integer;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "release_after_days" integer DEFAULT 3 NOT NULL;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "cancellation_warned_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "expiry_warned_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_delivery_assumed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "received_at" timestamp with time zone;--> statement-breakpoint
CREATE INDEX "holds_unreleased" ON "holds" USING btree ("id") WHERE "holds"."released_at" is null;--> statement-breakpoint
CREATE INDEX "seller_orders_dispatched_at_index" ON "seller_orders" USING btree ("dispatched_at") WHERE "seller_orders"."fulfilment" in ('shipped', 'ready_for_pickup');