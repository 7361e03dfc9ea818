-- Something to read in a new database. No password matches this account's hash.
insert into articles (slug, title, description, body, author_id)
select 'welcome-to-conduit', 'Welcome to Conduit', 'What this blog is made of, and what to try.',
  'This blog follows the **RealWorld** specification. The page, the API and the rules of its forms are all written in Java, once.

## Things to try

- Sign up, and publish an article in Markdown.
- Leave a field empty, and see the constraint that the controller checks too.
- Stop the backend, click a heart, and watch the count go back.

> Rename a component of `Draft`, and the compiler shows each place that uses it, on both sides.',
  id
from final table (
  insert into users (username, email, password_hash, bio)
  select 'conduit', 'conduit@example.com', '-', 'The account that wrote the first article.'
  where not exists (select 1 from users)
);
