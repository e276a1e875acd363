ALTER TYPE "public"."ledger_account" ADD VALUE 'refunds_payable';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'seller_refunds_payable';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'bad_debts';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'seller_write_offs';--> statement-breakpoint
CREATE TABLE "audit_reasons" (
	"entry_id" text PRIMARY KEY NOT NULL,
	"field" text NOT NULL,
	"text" text NOT NULL,
	"about_id" text
);
--> statement-breakpoint
CREATE TABLE "explained_differences" (
	"subject" text NOT NULL,
	"stripe_id" text NOT NULL,
	"stripe_amount" bigint NOT NULL,
	"ledger_amount" bigint NOT NULL,
	"note" text NOT NULL,
	CONSTRAINT "one_explanation" PRIMARY KEY("stripe_id","subject","stripe_amount","ledger_amount")
);
--> statement-breakpoint
CREATE TABLE "payout_pauses" (
	"seller_id" text PRIMARY KEY NOT NULL,
	"earlier_schedule" jsonb NOT NULL,
	"status" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "negative_balances" (
	"id" text PRIMARY KEY NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"waiting_since" timestamp with time zone NOT NULL,
	"next_check_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "pending_change" jsonb;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "changing_since" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "renewals_paused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "subscriptions" ADD COLUMN "is_period_skipped" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "disputes" ADD COLUMN "part_won" bigint;--> statement-breakpoint
ALTER TABLE "disputes" ADD COLUMN "submitting_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "is_payable" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "needs_funds" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "open_debts" ADD COLUMN "written_off" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "transfers" ADD COLUMN "reference" text;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "account_refusals" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "blocker" text;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "suspended_with" text;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "renewals_paused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "payouts_paused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "audit_reasons" ADD CONSTRAINT "audit_reasons_entry_id_audit_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."audit_entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payout_pauses" ADD CONSTRAINT "payout_pauses_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "negative_balances" ADD CONSTRAINT "negative_balances_id_sellers_id_fk" FOREIGN KEY ("id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_reasons_about_id_index" ON "audit_reasons" USING btree ("about_id");--> statement-breakpoint
CREATE INDEX "negative_balances_next_check_at_index" ON "negative_balances" USING btree ("next_check_at") WHERE "negative_balances"."next_check_at" is not null;--> statement-breakpoint
CREATE INDEX "refunds_needing_funds" ON "refunds" USING btree ("id") WHERE "refunds"."needs_funds";--> statement-breakpoint
-- Stripe leaves a subscription active when its first bank debit fails. A sync cancels those.
UPDATE subscriptions SET next_check_at = now()
WHERE ended_at IS NULL AND last_seller_order_id IN (SELECT id FROM seller_orders WHERE paid_at IS NULL);
