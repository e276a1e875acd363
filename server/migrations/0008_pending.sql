ALTER TYPE "public"."ledger_account" ADD VALUE 'refunds_payable';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'seller_refunds_payable';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'bad_debts';--> statement-breakpoint
ALTER TYPE "public"."ledger_account" ADD VALUE 'seller_write_offs';--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "is_payable" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "needs_funds" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "transfers" ADD COLUMN "reference" text;--> statement-breakpoint
CREATE INDEX "refunds_needing_funds" ON "refunds" USING btree ("id") WHERE "refunds"."needs_funds";