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
ALTER TABLE "marketplace_settings" ADD COLUMN "default_product_limit" integer;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "release_after_days" integer DEFAULT 3 NOT NULL;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "cancellation_warned_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "holds" ADD COLUMN "expiry_warned_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "is_delivery_assumed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "received_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "seller_plan_payments" ADD CONSTRAINT "seller_plan_payments_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_terms_id_seller_plan_terms_id_fk" FOREIGN KEY ("terms_id") REFERENCES "public"."seller_plan_terms"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seller_plan_subscriptions" ADD CONSTRAINT "seller_plan_subscriptions_pending_terms_id_seller_plan_terms_id_fk" FOREIGN KEY ("pending_terms_id") REFERENCES "public"."seller_plan_terms"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seller_plan_terms" ADD CONSTRAINT "seller_plan_terms_plan_id_seller_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."seller_plans"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "seller_plan_payments_seller_id_index" ON "seller_plan_payments" USING btree ("seller_id");--> statement-breakpoint
CREATE UNIQUE INDEX "one_plan_per_shop" ON "seller_plan_subscriptions" USING btree ("seller_id") WHERE status <> 'ended';--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_seller_id_id_index" ON "seller_plan_subscriptions" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_stripe_customer_id_index" ON "seller_plan_subscriptions" USING btree ("stripe_customer_id");--> statement-breakpoint
CREATE INDEX "seller_plan_subscriptions_next_check_at_index" ON "seller_plan_subscriptions" USING btree ("next_check_at") WHERE "seller_plan_subscriptions"."next_check_at" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "one_current_terms_per_plan" ON "seller_plan_terms" USING btree ("plan_id") WHERE is_current;--> statement-breakpoint
CREATE INDEX "holds_unreleased" ON "holds" USING btree ("id") WHERE "holds"."released_at" is null;--> statement-breakpoint
CREATE INDEX "seller_orders_dispatched_at_index" ON "seller_orders" USING btree ("dispatched_at") WHERE "seller_orders"."fulfilment" in ('shipped', 'ready_for_pickup');