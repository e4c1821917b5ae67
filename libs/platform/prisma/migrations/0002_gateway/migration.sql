CREATE TABLE "accounts" (
    "name" TEXT NOT NULL,
    "admin" BOOLEAN NOT NULL,
    "password_hash" TEXT NOT NULL,
    "sealed_copy" BYTEA,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "repositories" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "team" TEXT,
    "anonymous" TEXT NOT NULL,
    "revprop_changes" TEXT NOT NULL,
    "lock_breaking" TEXT NOT NULL,
    "lease_seconds" DOUBLE PRECISION NOT NULL,
    "on_lapse" TEXT NOT NULL,
    "lock_required" TEXT[] NOT NULL,
    "authz" TEXT,
    "authz_version" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "trashed_at" TIMESTAMPTZ(3),

    CONSTRAINT "repositories_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "repositories_name_idx" ON "repositories"("name");
