-- drop table blog_posts
-- drop table blog_authors

DROP TABLE "blog_posts", "blog_authors";
