ALTER TABLE "variants" ADD COLUMN "weight_grams" integer;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "pickup_contact" jsonb;--> statement-breakpoint
ALTER TABLE "seller_orders" ADD COLUMN "note" text;