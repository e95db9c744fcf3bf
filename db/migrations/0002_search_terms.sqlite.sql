-- The search index takes its terms from roster_search_terms, a function that
-- Roster gives every connection. It says only which rows hold a term, which keeps
-- it small and quick to write; a query checks the rows that it names.
DROP TRIGGER user_search_insert;
DROP TRIGGER user_search_update;
DROP TRIGGER user_search_delete;
DROP TABLE user_search;

-- The name is new so that an older server, if still running, gets an error rather
-- than no matches.
CREATE VIRTUAL TABLE user_terms USING fts5 (
  terms,
  content = '', tokenize = 'ascii', detail = 'none', columnsize = 0
);
-- Each change adds a small part to the index; merging eight at a time, not four,
-- rewrites them less often.
INSERT INTO user_terms (user_terms, rank) VALUES ('automerge', 8);

INSERT INTO user_terms (rowid, terms) SELECT seq, roster_search_terms(search_text, '') FROM users ORDER BY seq;
INSERT INTO user_terms (user_terms) VALUES ('optimize');

CREATE TRIGGER user_terms_insert AFTER INSERT ON users BEGIN
  INSERT INTO user_terms (rowid, terms) VALUES (new.seq, roster_search_terms(new.search_text, ''));
END;

-- FTS5 keeps a list of rows for each term and nothing for a row, so the terms that
-- both texts have can stay as they are.
CREATE TRIGGER user_terms_update AFTER UPDATE OF search_text ON users BEGIN
  INSERT INTO user_terms (user_terms, rowid, terms) VALUES ('delete', old.seq, roster_search_terms(old.search_text, new.search_text));
  INSERT INTO user_terms (rowid, terms) VALUES (new.seq, roster_search_terms(new.search_text, old.search_text));
END;

CREATE TRIGGER user_terms_delete AFTER DELETE ON users BEGIN
  INSERT INTO user_terms (user_terms, rowid, terms) VALUES ('delete', old.seq, roster_search_terms(old.search_text, ''));
END;
