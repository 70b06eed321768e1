-- Compression would halve a text record, but at 20 MB/s it takes longer than the wavelet transform, and the embedded
-- server has no LZ4. Chunks that are already stored stay as they are.
alter table stored_file_chunk alter column content set storage external;
