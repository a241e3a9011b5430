-- A cache this small makes SQLite write pages in mid-transaction, so that the
-- rollback has to read the journal.
PRAGMA cache_size = 20;
CREATE TABLE note(id INTEGER PRIMARY KEY, title TEXT UNIQUE, body BLOB);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
  INSERT INTO note SELECT i, 'note ' || (i * 7919 % 3001), zeroblob(i * i % 6000) FROM n;
BEGIN;
UPDATE note SET body = 'lost';
ROLLBACK;
DELETE FROM note WHERE id % 3 = 0;
VACUUM;
