BEGIN;
CREATE TABLE customer(id INTEGER PRIMARY KEY, name TEXT, region INT);
CREATE TABLE sale(id INTEGER PRIMARY KEY, customer INT, cents INT, note TEXT);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
  INSERT INTO customer SELECT i, printf('customer %05d', i * 7919 % 20011), i % 37 FROM n;
WITH RECURSIVE n(i, r) AS (SELECT 1, 1 UNION ALL SELECT i + 1, r * 48271 % 2147483647 FROM n WHERE i < 120000)
  INSERT INTO sale SELECT i, r % 20000 + 1, r % 9973, hex(r) || ' item ' || (r % 1000) FROM n;
CREATE INDEX by_customer ON sale(customer, cents);
CREATE INDEX by_name ON customer(name);
COMMIT;
SELECT region, count(*), sum(cents) FROM sale JOIN customer ON customer.id = sale.customer GROUP BY region ORDER BY 3 DESC LIMIT 3;
SELECT count(*), max(length(note)) FROM sale WHERE note LIKE '%item 1_7';
SELECT note FROM sale ORDER BY note DESC LIMIT 2 OFFSET 50000;
SELECT count(DISTINCT substr(note, 1, 8)), round(avg(cents), 3) FROM sale;
SELECT sum(running) FROM (SELECT sum(cents) OVER (PARTITION BY customer ORDER BY id) AS running FROM sale WHERE id % 3 = 0);
SELECT count(*) FROM customer WHERE EXISTS (SELECT 1 FROM sale WHERE sale.customer = customer.id AND cents > 9000);
UPDATE sale SET cents = cents + 1, note = upper(note) WHERE id % 4 = 1;
DELETE FROM sale WHERE cents % 5 = 0;
SELECT sum(json_extract(json_object('c', cents, 'n', note), '$.c')) FROM sale WHERE id % 4 = 2;
PRAGMA integrity_check;
