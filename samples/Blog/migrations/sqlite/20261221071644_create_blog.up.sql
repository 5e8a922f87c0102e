-- create table blog_authors
-- create table blog_posts

CREATE TABLE "blog_authors" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "born" INTEGER
);

CREATE UNIQUE INDEX "ux_blog_authors_email" ON "blog_authors" ("email");

CREATE TABLE "blog_posts" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "author_id" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "views" INTEGER NOT NULL,
    "price" TEXT NOT NULL,
    FOREIGN KEY ("author_id") REFERENCES "blog_authors" ("id")
);

CREATE INDEX "ix_blog_posts_author_id" ON "blog_posts" ("author_id");
