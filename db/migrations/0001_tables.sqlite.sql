-- The search index. It says only which rows hold a trigram, which keeps it small
-- and quick to write; a query checks the rows that it names.
CREATE VIRTUAL TABLE user_search USING fts5 (
  search_text,
  content = 'users', content_rowid = 'seq',
  tokenize = 'trigram case_sensitive 1', detail = 'none', columnsize = 0
);
-- Each change adds a small part to the index; merging eight at a time, not four,
-- rewrites them less often.
INSERT INTO user_search (user_search, rank) VALUES ('automerge', 8);

CREATE TRIGGER user_search_insert AFTER INSERT ON users BEGIN
  INSERT INTO user_search (rowid, search_text) VALUES (new.seq, new.search_text);
END;

CREATE TRIGGER user_search_update AFTER UPDATE OF search_text ON users BEGIN
  INSERT INTO user_search (user_search, rowid, search_text) VALUES ('delete', old.seq, old.search_text);
  INSERT INTO user_search (rowid, search_text) VALUES (new.seq, new.search_text);
END;

CREATE TRIGGER user_search_delete AFTER DELETE ON users BEGIN
  INSERT INTO user_search (user_search, rowid, search_text) VALUES ('delete', old.seq, old.search_text);
END;
