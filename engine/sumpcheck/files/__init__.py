"""Files as people save them: decoding, YAML with line numbers, forms, limits and safe writing."""
