CREATE TABLE sensor(id INTEGER PRIMARY KEY, place TEXT UNIQUE, floor INT);
CREATE TABLE reading(sensor INT, at INT, level REAL, remark TEXT);
CREATE INDEX by_time ON reading(at);
WITH RECURSIVE k(x) AS (VALUES (1) UNION ALL SELECT x + 1 FROM k LIMIT 3000)
  INSERT INTO sensor SELECT x, 'room ' || (x * 37 % 3001), x / 100 FROM k;
WITH RECURSIVE k(x, h) AS (VALUES (1, 5) UNION ALL SELECT x + 1, (h * 75 + 74) % 65537 FROM k LIMIT 30000)
  INSERT INTO reading SELECT 1 + h % 3000, h * 7 + x, h / 655.0, printf('%s-%x', iif(h % 3, 'ok', 'late'), h) FROM k;
CREATE INDEX by_sensor ON reading(sensor, remark);
SELECT floor, round(max(level)), count(*) FROM reading, sensor WHERE sensor.id = sensor GROUP BY 1 HAVING sum(at) > 0 LIMIT 2;
SELECT lower(remark) FROM reading WHERE remark GLOB 'late*' ORDER BY level, remark LIMIT 1 OFFSET 4000;
SELECT count(*) FROM sensor WHERE id IN (SELECT sensor FROM reading WHERE at BETWEEN 1000 AND 200000 AND remark LIKE 'OK%');
SELECT max(place_in_line) FROM (SELECT rank() OVER (ORDER BY remark) AS place_in_line FROM reading WHERE at % 4 = 0);
UPDATE reading SET remark = replace(remark, 'ok', 'fine'), at = at + 1 WHERE sensor % 5 = 2;
DELETE FROM reading WHERE level < 20;
SELECT count(*) FROM (SELECT sensor FROM reading UNION SELECT length(remark) FROM reading);
