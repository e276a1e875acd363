ALTER TABLE "marketplace_settings" ADD COLUMN "platform_account" jsonb;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "spent_keys" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX "products_sample" ON "products" USING btree ("category_id") WHERE right("products"."id", 2) < '04';--> statement-breakpoint
CREATE INDEX "products_sample_search" ON "products" USING gin ("search") WHERE right("products"."id", 2) < '04';