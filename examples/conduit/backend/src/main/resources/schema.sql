create table if not exists users (
  id bigint generated always as identity primary key,
  username varchar_ignorecase not null unique,
  email varchar_ignorecase not null unique,
  password_hash varchar not null,
  bio varchar,
  image varchar
);

create table if not exists tokens (
  hash varchar primary key,
  user_id bigint not null references users,
  expires_at timestamp with time zone not null
);

create table if not exists follows (
  follower_id bigint references users,
  author_id bigint references users,
  primary key (follower_id, author_id)
);

create table if not exists articles (
  id bigint generated always as identity primary key,
  slug varchar not null unique,
  title varchar not null,
  description varchar not null,
  body varchar not null,
  author_id bigint not null references users,
  created_at timestamp with time zone not null default current_timestamp(3),
  updated_at timestamp with time zone not null default current_timestamp(3)
);

create table if not exists tags (
  article_id bigint references articles on delete cascade,
  name varchar,
  primary key (article_id, name)
);

create table if not exists favorites (
  user_id bigint references users,
  article_id bigint references articles on delete cascade,
  primary key (user_id, article_id)
);

create table if not exists comments (
  id bigint generated always as identity primary key,
  article_id bigint not null references articles on delete cascade,
  author_id bigint not null references users,
  body varchar not null,
  created_at timestamp with time zone not null default current_timestamp(3)
);
