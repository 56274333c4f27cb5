-- Open orders
shop=# SELECT id
shop-#   FROM orders; -- all
 id | note
----+------
  1 | it's where
(1 row)

shop=> \dt orders
List of relations
shop=# SELECT 'never closed;
mysql> SELECT 1
    -> FROM dual
mysql> SELECT 2\G
sqlite> SELECT 1
   ...> FROM t;
