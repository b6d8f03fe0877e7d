"""Copies the tests' files into the fuzzer's corpus, with each zip also spelled out as import.rs reads it."""

import sys
import zipfile
from pathlib import Path

corpus = Path(sys.argv[1])
corpus.mkdir(parents=True, exist_ok=True)
for form in filter(Path.is_file, [*Path("tests/forms").rglob("*"), *Path("tests/shapes").glob("*")]):
    (corpus / form.name).write_bytes(form.read_bytes())
    if zipfile.is_zipfile(form):
        with zipfile.ZipFile(form) as archive:
            names = [name for name in archive.namelist() if "theme" not in name]
            parts = (f"\n==> {name}\n{archive.read(name).decode(errors='replace')}" for name in names)
            (corpus / f"{form.name}.parts").write_text("".join(parts), encoding="utf-8")
