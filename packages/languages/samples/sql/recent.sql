CREATE OR REPLACE VIEW shop.top AS SELECT * FROM items QUALIFY rank() OVER () < 1_000;
CREATE TABLE rooms (area int GENERATED ALWAYS AS (w * h) VIRTUAL, PRIMARY KEY (id, booked WITHOUT OVERLAPS));
MERGE INTO stock USING sales ON true WHEN MATCHED THEN DELETE RETURNING old.count;
SELECT json_value(details, '$.size') FROM items;
