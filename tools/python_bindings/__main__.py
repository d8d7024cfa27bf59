"""python -m tools.python_bindings HEADER FOLDER"""

import sys
from pathlib import Path

from tools.c_header import parse
from tools.python_bindings import files

source, folder = map(Path, sys.argv[1:])
for name, text in files(parse(source.read_text())).items():
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text)
