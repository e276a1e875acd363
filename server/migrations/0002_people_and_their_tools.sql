CREATE TABLE "mail_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"count" integer NOT NULL,
	"ends_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "passkeys" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"name" text,
	"credential_id" text NOT NULL,
	"public_key" text NOT NULL,
	"counter" bigint NOT NULL,
	"device_type" text NOT NULL,
	"backed_up" boolean NOT NULL,
	"transports" text,
	"aaguid" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "passkeys_credential_id_unique" UNIQUE("credential_id")
);
--> statement-breakpoint
CREATE TABLE "totp_secrets" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"secret" text NOT NULL,
	"backup_codes" text NOT NULL,
	"verified" boolean DEFAULT false NOT NULL,
	"failed_verification_count" integer DEFAULT 0 NOT NULL,
	"locked_until" timestamp with time zone,
	CONSTRAINT "totp_secrets_userId_unique" UNIQUE("user_id")
);
--> statement-breakpoint
CREATE TABLE "saved_addresses" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"address" jsonb NOT NULL,
	"is_default" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "audit_entries" (
	"id" text PRIMARY KEY NOT NULL,
	"actor_id" text NOT NULL,
	"seller_id" text,
	"route" text NOT NULL,
	"kind" text NOT NULL,
	"subject" text,
	"person_id" text,
	"values" jsonb NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "legal_pages" (
	"slug" text PRIMARY KEY NOT NULL,
	"html" text NOT NULL,
	"updated_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "former_category_slugs" (
	"slug" text PRIMARY KEY NOT NULL,
	"category_id" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "conversations" (
	"id" text PRIMARY KEY NOT NULL,
	"buyer_id" text NOT NULL,
	"seller_id" text NOT NULL,
	"product_id" text,
	"seller_order_id" text,
	"last_number" integer DEFAULT 0 NOT NULL,
	"is_closed" boolean DEFAULT false NOT NULL,
	"has_owner" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "conversation_messages" (
	"id" text PRIMARY KEY NOT NULL,
	"conversation_id" text NOT NULL,
	"number" integer NOT NULL,
	"kind" text NOT NULL,
	"side" text NOT NULL,
	"author_id" text NOT NULL,
	"text" text DEFAULT '' NOT NULL,
	"file" jsonb,
	"key" text,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "conversation_seats" (
	"conversation_id" text NOT NULL,
	"side" text NOT NULL,
	"inbox" text NOT NULL,
	"read_number" integer DEFAULT 0 NOT NULL,
	"unread" integer DEFAULT 0 NOT NULL,
	"unread_from" integer,
	"last_message_at" timestamp with time zone NOT NULL,
	CONSTRAINT "conversation_seats_conversation_id_side_pk" PRIMARY KEY("conversation_id","side")
);
--> statement-breakpoint
CREATE TABLE "mails" (
	"id" text PRIMARY KEY NOT NULL,
	"key" text NOT NULL,
	"envelope" jsonb,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "mails_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "report_cases" (
	"id" text PRIMARY KEY NOT NULL,
	"product_id" text NOT NULL,
	"review_id" text,
	"status" text DEFAULT 'open' NOT NULL,
	"last_report_id" text NOT NULL,
	CONSTRAINT "report_cases_review" UNIQUE("review_id")
);
--> statement-breakpoint
CREATE TABLE "reports" (
	"id" text PRIMARY KEY NOT NULL,
	"case_id" text NOT NULL,
	"reporter_id" text NOT NULL,
	"reason" text NOT NULL,
	"details" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "a_report_once" UNIQUE("reporter_id","case_id")
);
--> statement-breakpoint
CREATE TABLE "suspensions" (
	"user_id" text PRIMARY KEY NOT NULL,
	"reason" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "abandoned_carts" (
	"id" text PRIMARY KEY NOT NULL,
	"cart_id" text NOT NULL,
	"idle_since" timestamp with time zone NOT NULL,
	"lines" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"email" text,
	"reminders_sent" integer DEFAULT 0 NOT NULL,
	"hours_done" integer DEFAULT 0 NOT NULL,
	"restored_to" text,
	"ended_at" timestamp with time zone,
	"recovered_by" text
);
--> statement-breakpoint
CREATE TABLE "reminder_opt_outs" (
	"address_hash" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "reviews" (
	"id" text PRIMARY KEY NOT NULL,
	"product_id" text NOT NULL,
	"seller_id" text NOT NULL,
	"order_id" text NOT NULL,
	"author_id" text,
	"author_email" text NOT NULL,
	"author_name" text,
	"stars" integer NOT NULL,
	"text" text NOT NULL,
	"reply" text,
	"replied_at" timestamp with time zone,
	"hidden_at" timestamp with time zone,
	"created_at" timestamp with time zone NOT NULL,
	"edited_at" timestamp with time zone,
	CONSTRAINT "one_to_five_stars" CHECK ("reviews"."stars" between 1 and 5)
);
--> statement-breakpoint
CREATE TABLE "shop_invitations" (
	"id" text PRIMARY KEY NOT NULL,
	"seller_id" text NOT NULL,
	"email" text NOT NULL,
	"role" text NOT NULL,
	"token_hash" text NOT NULL,
	"inviter_id" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"ended_at" timestamp with time zone,
	CONSTRAINT "shop_invitations_token" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "two_factor_enabled" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "recovered_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "locale" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "suspended_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "deleted_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "categories" ADD COLUMN "is_arranged" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "approval" text DEFAULT 'approved' NOT NULL;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "approval_reason" text;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "rating_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "rating_sum" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "time_zone" text DEFAULT 'UTC' NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "accent" text;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "logo" jsonb;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "legal_pages" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "approves_shops" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "approves_products" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "marketplace_settings" ADD COLUMN "cart_reminder_hours" integer[] DEFAULT '{12,24,48}' NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "locale" text;--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "stripe_intent_id" text;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "approval" text DEFAULT 'approved' NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "approval_reason" text;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "rating_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "rating_sum" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "is_on_holiday" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "holiday_note" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "banner" jsonb;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "logo" jsonb;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "shipping_policy" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "returns_policy" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "sellers" ADD COLUMN "other_policy" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "shop_members" ADD COLUMN "role" text DEFAULT 'owner' NOT NULL;--> statement-breakpoint
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "totp_secrets" ADD CONSTRAINT "totp_secrets_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "saved_addresses" ADD CONSTRAINT "saved_addresses_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_actor_id_users_id_fk" FOREIGN KEY ("actor_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "former_category_slugs" ADD CONSTRAINT "former_category_slugs_category_id_categories_id_fk" FOREIGN KEY ("category_id") REFERENCES "public"."categories"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversations" ADD CONSTRAINT "conversations_buyer_id_users_id_fk" FOREIGN KEY ("buyer_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversations" ADD CONSTRAINT "conversations_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversations" ADD CONSTRAINT "conversations_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversations" ADD CONSTRAINT "conversations_seller_order_id_seller_orders_id_fk" FOREIGN KEY ("seller_order_id") REFERENCES "public"."seller_orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversation_messages" ADD CONSTRAINT "conversation_messages_conversation_id_conversations_id_fk" FOREIGN KEY ("conversation_id") REFERENCES "public"."conversations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversation_messages" ADD CONSTRAINT "conversation_messages_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "conversation_seats" ADD CONSTRAINT "conversation_seats_conversation_id_conversations_id_fk" FOREIGN KEY ("conversation_id") REFERENCES "public"."conversations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "report_cases" ADD CONSTRAINT "report_cases_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "report_cases" ADD CONSTRAINT "report_cases_review_id_reviews_id_fk" FOREIGN KEY ("review_id") REFERENCES "public"."reviews"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reports" ADD CONSTRAINT "reports_case_id_report_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."report_cases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reports" ADD CONSTRAINT "reports_reporter_id_users_id_fk" FOREIGN KEY ("reporter_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "suspensions" ADD CONSTRAINT "suspensions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_invitations" ADD CONSTRAINT "shop_invitations_seller_id_sellers_id_fk" FOREIGN KEY ("seller_id") REFERENCES "public"."sellers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_invitations" ADD CONSTRAINT "shop_invitations_inviter_id_users_id_fk" FOREIGN KEY ("inviter_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "passkeys_user_id_index" ON "passkeys" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "saved_addresses_user_id_index" ON "saved_addresses" USING btree ("user_id");--> statement-breakpoint
CREATE UNIQUE INDEX "one_default_address" ON "saved_addresses" USING btree ("user_id") WHERE "saved_addresses"."is_default";--> statement-breakpoint
CREATE INDEX "audit_entries_actor_id_id_index" ON "audit_entries" USING btree ("actor_id","id");--> statement-breakpoint
CREATE INDEX "audit_entries_seller_id_id_index" ON "audit_entries" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "audit_entries_kind_id_index" ON "audit_entries" USING btree ("kind","id");--> statement-breakpoint
CREATE INDEX "conversations_buyer_id_seller_id_index" ON "conversations" USING btree ("buyer_id","seller_id");--> statement-breakpoint
CREATE UNIQUE INDEX "conversation_messages_conversation_id_number_index" ON "conversation_messages" USING btree ("conversation_id","number");--> statement-breakpoint
CREATE UNIQUE INDEX "conversation_messages_author_id_key_index" ON "conversation_messages" USING btree ("author_id","key");--> statement-breakpoint
CREATE INDEX "conversation_messages_author_id_created_at_index" ON "conversation_messages" USING btree ("author_id","created_at");--> statement-breakpoint
CREATE INDEX "seats_by_inbox" ON "conversation_seats" USING btree ("inbox","last_message_at","conversation_id");--> statement-breakpoint
CREATE INDEX "unread_seats_by_inbox" ON "conversation_seats" USING btree ("inbox","last_message_at","conversation_id") WHERE "conversation_seats"."unread_from" is not null;--> statement-breakpoint
CREATE INDEX "mails_created_at_index" ON "mails" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "report_cases_status_last_report_id_index" ON "report_cases" USING btree ("status","last_report_id");--> statement-breakpoint
CREATE INDEX "reports_case_id_id_index" ON "reports" USING btree ("case_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "one_open_per_cart" ON "abandoned_carts" USING btree ("cart_id") WHERE "abandoned_carts"."ended_at" is null;--> statement-breakpoint
CREATE INDEX "abandoned_carts_cart_id_idle_since_index" ON "abandoned_carts" USING btree ("cart_id","idle_since");--> statement-breakpoint
CREATE INDEX "abandoned_carts_idle_since_index" ON "abandoned_carts" USING btree ("idle_since");--> statement-breakpoint
CREATE INDEX "abandoned_carts_email_index" ON "abandoned_carts" USING btree ("email") WHERE "abandoned_carts"."email" is not null;--> statement-breakpoint
CREATE INDEX "abandoned_carts_restored_to_index" ON "abandoned_carts" USING btree ("restored_to") WHERE "abandoned_carts"."restored_to" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "reviews_author_email_product_id_index" ON "reviews" USING btree ("author_email","product_id");--> statement-breakpoint
CREATE UNIQUE INDEX "reviews_author_id_product_id_index" ON "reviews" USING btree ("author_id","product_id") WHERE "reviews"."author_id" is not null;--> statement-breakpoint
CREATE INDEX "reviews_product_id_id_index" ON "reviews" USING btree ("product_id","id");--> statement-breakpoint
CREATE INDEX "reviews_seller_id_id_index" ON "reviews" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "reviews_order_id_index" ON "reviews" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "reviews_without_reply" ON "reviews" USING btree ("seller_id","id") WHERE "reviews"."reply" is null and "reviews"."hidden_at" is null;--> statement-breakpoint
CREATE INDEX "shop_invitations_seller_id_id_index" ON "shop_invitations" USING btree ("seller_id","id");--> statement-breakpoint
CREATE INDEX "users_by_words" ON "users" USING gin (to_tsvector('simple', regexp_replace(regexp_replace(normalize(coalesce("name", '') || ' ' || coalesce("email", ''), NFD), '[\u0300-\u036f]', '', 'g'), '[[:punct:]]', ' ', 'g')));--> statement-breakpoint
CREATE INDEX "products_held_back" ON "products" USING btree ("approval","id") WHERE "products"."approval" <> 'approved';--> statement-breakpoint
CREATE INDEX "orders_by_words" ON "orders" USING gin (to_tsvector('simple', regexp_replace(regexp_replace(normalize(coalesce("buyer_name", '') || ' ' || coalesce("email", ''), NFD), '[\u0300-\u036f]', '', 'g'), '[[:punct:]]', ' ', 'g')));--> statement-breakpoint
CREATE INDEX "orders_email_index" ON "orders" USING btree ("email") WHERE "orders"."buyer_id" is null;--> statement-breakpoint
CREATE INDEX "payments_stripe_intent_id_index" ON "payments" USING btree ("stripe_intent_id") WHERE "payments"."stripe_intent_id" is not null;--> statement-breakpoint
CREATE INDEX "refunds_stripe_refund_id_index" ON "refunds" USING btree ("stripe_refund_id");--> statement-breakpoint
CREATE INDEX "sellers_by_words" ON "sellers" USING gin (to_tsvector('simple', regexp_replace(regexp_replace(normalize(coalesce("name", '') || ' ' || coalesce("email", ''), NFD), '[\u0300-\u036f]', '', 'g'), '[[:punct:]]', ' ', 'g')));