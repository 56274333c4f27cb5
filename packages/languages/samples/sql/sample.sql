-- it's a report
# MySQL's comment
/* outer /* inner */ reads logs/*.txt */
CREATE TABLE IF NOT EXISTS users(id BIGINT PRIMARY KEY, "order" varchar(20) DEFAULT NULL, `it's` bool, [Group By] int);
select u.key, count(*), 1.5e-3, 0xFF, true, data #>> '{a}', total::numeric, tags[1]
from #recent u where note = 'the ''blue'' -- door' and path like 'C:\' escape '\'
  and a in ('it\'s', N'two
lines', E'\'\n''', q'[it's]', "say \"hi", $tag$it's $$ here$tag$) and b = @id or c = :name or d = $1;
CREATE FUNCTION app.total (n integer) RETURNS text AS $$
BEGIN RETURN 'x'; END
$$ LANGUAGE plpgsql;
COMMENT ON TABLE app.users IS $$Who's who$$;
DO $body$ // it's no SQL
  s = "a $body$; DO $$ /* open $$; DO $$ 'open $$; DO $$ -- open $$;
SELECT now(), lower(name) FROM :schema.users;
ERROR: can't read
DELIMITER $$
DROP PROCEDURE tidy$$
SELECT "unfinished
FROM t WHERE a = 'streamed
