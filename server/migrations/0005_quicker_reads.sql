ALTER TABLE "products" ADD COLUMN "lowest_compare_at_price" bigint;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "lowest_interval" text;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "lowest_trial_days" integer;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "price_varies" boolean DEFAULT false NOT NULL;--> statement-breakpoint
UPDATE products SET
  lowest_compare_at_price = cheapest.compare_at_price,
  lowest_interval = cheapest.interval,
  lowest_trial_days = cheapest.trial_days,
  price_varies = cheapest.price < cheapest.highest
FROM (
  SELECT DISTINCT ON (product_id) *, max(price) OVER (PARTITION BY product_id) AS highest
  FROM variants WHERE NOT is_removed ORDER BY product_id, price, position
) cheapest
WHERE cheapest.product_id = products.id;
