
-- The search index gets terms for the username, the email and the display name, each by itself.
DROP TRIGGER user_grams_insert;
DROP TRIGGER user_grams_update;
DROP TRIGGER user_grams_delete;
DROP TABLE user_grams;

CREATE VIRTUAL TABLE user_grams USING fts5 (terms, content = '', tokenize = 'ascii', detail = 'none', columnsize = 0);
INSERT INTO user_grams (user_grams, rank) VALUES ('automerge', 0), ('crisismerge', 200);
INSERT INTO user_grams (rowid, terms)
  SELECT seq, roster_user_grams(search_text, username_key, email_key, display_name_key) FROM users ORDER BY seq;
INSERT INTO user_grams (user_grams) VALUES ('optimize');
-- Each change adds a small part to the index; merging eight at a time, not four,
-- rewrites them less often.
INSERT INTO user_grams (user_grams, rank) VALUES ('automerge', 8), ('crisismerge', 16);

CREATE TRIGGER user_grams_insert AFTER INSERT ON users BEGIN
  INSERT INTO user_grams (rowid, terms)
    VALUES (new.seq, roster_user_grams(new.search_text, new.username_key, new.email_key, new.display_name_key));
END;

-- FTS5 keeps a list of rows for each term and nothing for a row, so the terms that
-- both versions have can stay as they are.
CREATE TRIGGER user_grams_update AFTER UPDATE OF search_text, username_key, email_key, display_name_key ON users BEGIN
  INSERT INTO user_grams (user_grams, rowid, terms) VALUES ('delete', old.seq, roster_user_grams(
    old.search_text, old.username_key, old.email_key, old.display_name_key,
    new.search_text, new.username_key, new.email_key, new.display_name_key));
  INSERT INTO user_grams (rowid, terms) VALUES (new.seq, roster_user_grams(
    new.search_text, new.username_key, new.email_key, new.display_name_key,
    old.search_text, old.username_key, old.email_key, old.display_name_key));
END;

CREATE TRIGGER user_grams_delete AFTER DELETE ON users BEGIN
  INSERT INTO user_grams (user_grams, rowid, terms) VALUES ('delete', old.seq,
    roster_user_grams(old.search_text, old.username_key, old.email_key, old.display_name_key));
END;

-- With these, the users whom a time or a group selects are sorted by age without reading their rows.
DROP INDEX users_by_updated_at;
CREATE INDEX users_by_updated_at ON users (updated_at, id, created_at);
DROP INDEX users_by_last_login_at;
CREATE INDEX users_by_last_login_at ON users (last_login_at, id, created_at);
CREATE INDEX users_by_id_with_age ON users (id, created_at);

-- Left to housekeeping, this would hold the writer while the server is in use.
PRAGMA analysis_limit = 2000;
ANALYZE users;
