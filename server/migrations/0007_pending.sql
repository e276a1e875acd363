ALTER TYPE "public"."ledger_account" ADD VALUE 'buyer_fees';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'plan_fees';--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "commission_fixed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "commission_minimum" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "buyer_fee_percent" numeric(7, 4) DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "buyer_fee_fixed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "holds_funds" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "release_after_days" integer DEFAULT 3 NOT NULL;--> statement-breakpoint
ALTER TABLE "commission_rates" ADD COLUMN "fixed" bigint;--> statement-breakpoint
ALTER TABLE "commission_rates" ADD COLUMN "minimum" bigint;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "handling_days" integer;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "plan_commission_percent" numeric(7, 4);--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "plan_product_limit" integer;